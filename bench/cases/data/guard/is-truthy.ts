import { isTruthy } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { mixed } from "../../../inputs.js";

export default benchCase({
  utility: "isTruthy",
  sizes: [1_000],
  input: (size) => mixed(size),
  millrace: (values) => values.filter((value) => isTruthy(value)),
  native: (values) => values.filter((value) => value),
  peers: {
    remeda: (values) => values.filter((value) => R.isTruthy(value)),
  },
});
