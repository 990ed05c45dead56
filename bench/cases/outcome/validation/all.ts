import { Result, Validation } from "millrace";
import * as N from "neverthrow";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Validation.all",
  comparable: ({ value, error }: { value?: unknown; error?: unknown }) => [value, error],
  sizes: [1_000],
  input: (size) => ({
    ours: numbers(size)
      .map((n) => (n % 4 ? Result.ok(n) : Result.err("sold out")))
      .map(Validation.fromResult),
    theirs: numbers(size).map(
      (n): N.Result<number, string> => (n % 4 ? N.ok(n) : N.err("sold out")),
    ),
  }),
  millrace: ({ ours }) => Validation.all(ours),
  native: ({ ours }) => {
    const value = [];
    const error = [];
    for (const one of ours) {
      if (!one.ok) for (const problem of one.error) error.push(problem);
      else if (error.length === 0) value.push(one.value);
    }
    return error.length > 0 ? { ok: false, error } : { ok: true, value };
  },
  peers: { neverthrow: ({ theirs }) => N.Result.combineWithAllErrors(theirs) },
});
