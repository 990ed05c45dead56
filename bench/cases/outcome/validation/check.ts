import { Validation } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Validation.check",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) =>
    values.map(
      Validation.check([
        [(n) => n > 50, "too low"],
        [(n) => n % 2 === 0, "odd"],
      ]),
    ),
  native: (values) =>
    values.map((n) => {
      const error = [];
      if (n <= 50) error.push("too low");
      if (n % 2 !== 0) error.push("odd");
      return error.length > 0 ? { ok: false, error } : { ok: true, value: n };
    }),
  note: "Millrace calls each rule as a function, and checks that its answer is not a promise. The native code has the two tests inline.",
});
