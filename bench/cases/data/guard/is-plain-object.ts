import * as toolkit from "es-toolkit";
import { isPlainObject } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { mixed } from "../../../inputs.js";

export default benchCase({
  utility: "isPlainObject",
  sizes: [1_000],
  input: (size) => mixed(size),
  millrace: (values) => values.filter((value) => isPlainObject(value)),
  native: (values) =>
    values.filter((value) => {
      if (typeof value !== "object" || value === null) return false;
      const prototype = Object.getPrototypeOf(value);
      return prototype === Object.prototype || prototype === null;
    }),
  peers: {
    remeda: (values) => values.filter((value) => R.isPlainObject(value)),
    "es-toolkit": (values) => values.filter((value) => toolkit.isPlainObject(value)),
  },
});
