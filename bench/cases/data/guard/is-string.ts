import * as toolkit from "es-toolkit";
import { isString } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { mixed } from "../../../inputs.js";

export default benchCase({
  utility: "isString",
  sizes: [1_000],
  input: (size) => mixed(size),
  millrace: (values) => values.filter((value) => isString(value)),
  native: (values) => values.filter((value) => typeof value === "string"),
  peers: {
    remeda: (values) => values.filter((value) => R.isString(value)),
    "es-toolkit": (values) => values.filter((value) => toolkit.isString(value)),
  },
});
