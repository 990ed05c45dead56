import { Result } from "millrace";
import * as N from "neverthrow";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Result.getOrThrow",
  sizes: [1_000],
  input: (size) => ({
    results: numbers(size).map((n): Result<number, string> => Result.ok(n)),
    theirs: numbers(size).map((n): N.Result<number, string> => N.ok(n)),
  }),
  millrace: ({ results }) => results.map((result) => Result.getOrThrow(result)),
  native: ({ results }) =>
    results.map((result) => {
      if (!result.ok) throw result.error;
      return result.value;
    }),
  peers: { neverthrow: ({ theirs }) => theirs.map((result) => result._unsafeUnwrap()) },
});
