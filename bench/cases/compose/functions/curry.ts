import * as toolkit from "es-toolkit";
import { curry } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

const volume = (a: number, b: number, c: number) => a * b * c;

export default benchCase({
  utility: "curry",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) => {
    const curried = curry(volume);
    return values.map((n) => curried(n)(2)(3));
  },
  native: (values) => {
    const curried = (a: number) => (b: number) => (c: number) => volume(a, b, c);
    return values.map((n) => curried(n)(2)(3));
  },
  peers: {
    "es-toolkit": (values) => {
      const curried = toolkit.curry(volume);
      return values.map((n) => curried(n)(2)(3));
    },
  },
  note: "The closures that `curry` makes are shared by all curried functions and pass `this` on, so the engine cannot inline the last call. It inlines the native closures.",
});
