import * as toolkit from "es-toolkit";
import { isIterable } from "millrace";
import { benchCase } from "../../../case.js";
import { mixed } from "../../../inputs.js";

export default benchCase({
  utility: "isIterable",
  sizes: [1_000],
  input: (size) => mixed(size),
  millrace: (values) => values.filter((value) => isIterable(value)),
  native: (values) =>
    values.filter((value) => typeof (value as Iterable<unknown>)?.[Symbol.iterator] === "function"),
  peers: {
    "es-toolkit": (values) => values.filter((value) => toolkit.isIterable(value)),
  },
});
