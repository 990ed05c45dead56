import * as toolkit from "es-toolkit";
import { isBoolean } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { mixed } from "../../../inputs.js";

export default benchCase({
  utility: "isBoolean",
  sizes: [1_000],
  input: (size) => mixed(size),
  millrace: (values) => values.filter((value) => isBoolean(value)),
  native: (values) => values.filter((value) => typeof value === "boolean"),
  peers: {
    remeda: (values) => values.filter((value) => R.isBoolean(value)),
    "es-toolkit": (values) => values.filter((value) => toolkit.isBoolean(value)),
  },
});
