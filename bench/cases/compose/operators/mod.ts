import { mod } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "mod",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) => values.map((n) => mod(n, 7)),
  native: (values) => values.map((n) => n % 7),
  note: "In the native code the divisor is a constant, which an engine can turn into a multiplication. `mod` gets its divisor as an argument, and checks both numbers.",
});
