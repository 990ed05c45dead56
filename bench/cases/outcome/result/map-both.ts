import { Result } from "millrace";
import * as N from "neverthrow";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Result.mapBoth",
  comparable: (results: { value?: unknown; error?: unknown }[]) =>
    results.map(({ value, error }) => [value, error]),
  sizes: [1_000],
  input: (size) => ({
    results: numbers(size).map((n) => (n % 4 ? Result.ok(n) : Result.err("sold out"))),
    theirs: numbers(size).map(
      (n): N.Result<number, string> => (n % 4 ? N.ok(n) : N.err("sold out")),
    ),
  }),
  millrace: ({ results }) =>
    results.map((result) =>
      Result.mapBoth(result, { ok: (n) => n * 2, err: (error) => error.length }),
    ),
  native: ({ results }) =>
    results.map((result) =>
      result.ok ? { ok: true, value: result.value * 2 } : { ok: false, error: result.error.length },
    ),
  peers: {
    neverthrow: ({ theirs }) =>
      theirs.map((result) => result.map((n) => n * 2).mapErr((error) => error.length)),
  },
  note: "For each item, Millrace's side makes an object of handlers, which is checked before one of them is called. The native code is an inline test.",
});
