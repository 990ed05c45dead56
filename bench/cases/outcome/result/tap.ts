import { Result } from "millrace";
import * as N from "neverthrow";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Result.tap",
  sizes: [1_000],
  input: (size) => ({
    results: numbers(size).map((n) => (n % 4 ? Result.ok(n) : Result.err("sold out"))),
    theirs: numbers(size).map(
      (n): N.Result<number, string> => (n % 4 ? N.ok(n) : N.err("sold out")),
    ),
  }),
  millrace: ({ results }) => {
    let sum = 0;
    for (const result of results) Result.tap(result, (n) => (sum += n));
    return sum;
  },
  native: ({ results }) => {
    let sum = 0;
    for (const result of results) if (result.ok) sum += result.value;
    return sum;
  },
  peers: {
    neverthrow: ({ theirs }) => {
      let sum = 0;
      for (const result of theirs) result.andTee((n) => (sum += n));
      return sum;
    },
  },
  note: "Millrace checks each Result, and its callback adds to a variable outside itself. The native loop adds to a local variable, which is faster.",
});
