import { Result } from "millrace";
import * as N from "neverthrow";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Result.unwrapErr",
  sizes: [1_000],
  input: (size) => ({
    results: numbers(size).map((n): Result<string, number> => Result.err(n)),
    theirs: numbers(size).map((n): N.Result<string, number> => N.err(n)),
  }),
  millrace: ({ results }) => results.map((result) => Result.unwrapErr(result)),
  native: ({ results }) =>
    results.map((result) => {
      if (result.ok) throw new Error(result.value);
      return result.error;
    }),
  peers: { neverthrow: ({ theirs }) => theirs.map((result) => result._unsafeUnwrapErr()) },
});
