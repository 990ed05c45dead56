import { isOdd } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "isOdd",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) => values.filter((value) => isOdd(value)),
  native: (values) => values.filter((value) => Math.abs(value % 2) === 1),
});
