import { isDefined } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { mixed } from "../../../inputs.js";

export default benchCase({
  utility: "isDefined",
  sizes: [1_000],
  input: (size) => mixed(size),
  millrace: (values) => values.filter((value) => isDefined(value)),
  native: (values) => values.filter((value) => value !== undefined),
  peers: {
    remeda: (values) => values.filter((value) => R.isDefined(value)),
  },
});
