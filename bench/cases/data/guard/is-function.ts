import * as toolkit from "es-toolkit";
import { isFunction } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { mixed } from "../../../inputs.js";

export default benchCase({
  utility: "isFunction",
  sizes: [1_000],
  input: (size) => mixed(size).map((value, index) => (index % 10 ? value : Math.abs)),
  millrace: (values) => values.filter((value) => isFunction(value)),
  native: (values) => values.filter((value) => typeof value === "function"),
  peers: {
    remeda: (values) => values.filter((value) => R.isFunction(value)),
    "es-toolkit": (values) => values.filter((value) => toolkit.isFunction(value)),
  },
});
