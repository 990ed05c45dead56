import { isInteger } from "millrace";
import { benchCase } from "../../../case.js";
import { mixed } from "../../../inputs.js";

export default benchCase({
  utility: "isInteger",
  sizes: [1_000],
  input: (size) => mixed(size),
  millrace: (values) => values.filter((value) => isInteger(value)),
  native: (values) => values.filter((value) => Number.isInteger(value)),
});
