import * as toolkit from "es-toolkit";
import { isNumber } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { mixed } from "../../../inputs.js";

export default benchCase({
  utility: "isNumber",
  sizes: [1_000],
  input: (size) => mixed(size),
  millrace: (values) => values.filter((value) => isNumber(value)),
  native: (values) => values.filter((value) => typeof value === "number" && !Number.isNaN(value)),
  peers: {
    remeda: (values) => values.filter((value) => R.isNumber(value)),
    "es-toolkit": (values) => values.filter((value) => toolkit.isNumber(value)),
  },
});
