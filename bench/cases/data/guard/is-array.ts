import { isArray } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { mixed } from "../../../inputs.js";

export default benchCase({
  utility: "isArray",
  sizes: [1_000],
  input: (size) => mixed(size),
  millrace: (values) => values.filter((value) => isArray(value)),
  native: (values) => values.filter((value) => Array.isArray(value)),
  peers: {
    remeda: (values) => values.filter((value) => R.isArray(value)),
  },
});
