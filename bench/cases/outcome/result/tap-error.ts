import { Result } from "millrace";
import * as N from "neverthrow";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Result.tapError",
  sizes: [1_000],
  input: (size) => ({
    results: numbers(size).map((n) => (n % 4 ? Result.ok(n) : Result.err("sold out"))),
    theirs: numbers(size).map(
      (n): N.Result<number, string> => (n % 4 ? N.ok(n) : N.err("sold out")),
    ),
  }),
  millrace: ({ results }) => {
    let sum = 0;
    for (const result of results) Result.tapError(result, (error) => (sum += error.length));
    return sum;
  },
  native: ({ results }) => {
    let sum = 0;
    for (const result of results) if (!result.ok) sum += result.error.length;
    return sum;
  },
  peers: {
    neverthrow: ({ theirs }) => {
      let sum = 0;
      for (const result of theirs) result.orTee((error) => (sum += error.length));
      return sum;
    },
  },
  note: "Millrace checks each Result, and its callback adds to a variable outside itself. The native loop adds to a local variable, which is faster.",
});
