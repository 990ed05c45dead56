import * as toolkit from "es-toolkit";
import { partialLastBind } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

const scale = (a: number, b: number) => a * b;

export default benchCase({
  utility: "partialLastBind",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) => {
    const bound = partialLastBind(scale, 3);
    return values.map((n) => bound(n));
  },
  native: (values) => {
    const bound = (n: number) => scale(n, 3);
    return values.map((n) => bound(n));
  },
  peers: {
    remeda: (values) => {
      const bound = R.partialLastBind(scale, 3);
      return values.map((n) => bound(n));
    },
    "es-toolkit": (values) => {
      const bound = toolkit.partialRight(scale, 3);
      return values.map((n) => bound(n));
    },
  },
  note: "The bound function holds its arguments as data and passes them on in a second call. The engine inlines the native arrow function.",
});
