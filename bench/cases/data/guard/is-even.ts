import { isEven } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "isEven",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) => values.filter((value) => isEven(value)),
  native: (values) => values.filter((value) => value % 2 === 0),
});
