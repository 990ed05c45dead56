import * as toolkit from "es-toolkit";
import { isPromise } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { mixed } from "../../../inputs.js";

const settled = Promise.resolve();

export default benchCase({
  utility: "isPromise",
  sizes: [1_000],
  input: (size) => mixed(size).map((value, index) => (index % 10 ? value : settled)),
  millrace: (values) => values.filter((value) => isPromise(value)),
  native: (values) => values.filter((value) => value instanceof Promise),
  peers: {
    remeda: (values) => values.filter((value) => R.isPromise(value)),
    "es-toolkit": (values) => values.filter((value) => toolkit.isPromise(value)),
  },
  note: "Millrace also recognises a promise from another realm, such as an iframe. That takes a second test for each object that `instanceof` rejects.",
});
