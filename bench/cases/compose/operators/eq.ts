import { eq } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "eq",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) => values.filter((n) => eq(n, 500)),
  native: (values) => values.filter((n) => n === 500),
  note: "The native code compares with a constant. `eq` is a call that also tests how many arguments it has, and that compares values of any type.",
});
