import { isNonNull } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { mixed } from "../../../inputs.js";

export default benchCase({
  utility: "isNonNull",
  sizes: [1_000],
  input: (size) => mixed(size),
  millrace: (values) => values.filter((value) => isNonNull(value)),
  native: (values) => values.filter((value) => value !== null),
  peers: {
    remeda: (values) => values.filter((value) => R.isNonNull(value)),
  },
});
