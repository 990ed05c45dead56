import { isBigInt } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { mixed } from "../../../inputs.js";

export default benchCase({
  utility: "isBigInt",
  sizes: [1_000],
  input: (size) => mixed(size),
  millrace: (values) => values.filter((value) => isBigInt(value)),
  native: (values) => values.filter((value) => typeof value === "bigint"),
  peers: {
    remeda: (values) => values.filter((value) => R.isBigInt(value)),
  },
});
