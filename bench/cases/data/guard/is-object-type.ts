import { isObjectType } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { mixed } from "../../../inputs.js";

export default benchCase({
  utility: "isObjectType",
  sizes: [1_000],
  input: (size) => mixed(size),
  millrace: (values) => values.filter((value) => isObjectType(value)),
  native: (values) => values.filter((value) => typeof value === "object" && value !== null),
  peers: {
    remeda: (values) => values.filter((value) => R.isObjectType(value)),
  },
});
