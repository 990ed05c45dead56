import * as toolkit from "es-toolkit";
import { isNullish } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { mixed } from "../../../inputs.js";

export default benchCase({
  utility: "isNullish",
  sizes: [1_000],
  input: (size) => mixed(size),
  millrace: (values) => values.filter((value) => isNullish(value)),
  native: (values) => values.filter((value) => value === null || value === undefined),
  peers: {
    remeda: (values) => values.filter((value) => R.isNullish(value)),
    "es-toolkit": (values) => values.filter((value) => toolkit.isNil(value)),
  },
});
