import { Result as Better } from "better-result";
import { Result } from "millrace";
import * as N from "neverthrow";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

const reserve = (n: number) => (n % 4 ? Result.ok(n) : Result.err("sold out"));
const theirReserve = (n: number): N.Result<number, string> => (n % 4 ? N.ok(n) : N.err("sold out"));
const betterReserve = (n: number): Better<number, string> =>
  n % 4 ? Better.ok(n) : Better.err("sold out");

export default benchCase({
  utility: "Result.gen",
  comparable: (results: { value?: unknown; error?: unknown }[]) =>
    results.map(({ value, error }) => [value, error]),
  sizes: [100],
  input: (size) => numbers(size),
  millrace: (values) =>
    values.map((n) =>
      Result.gen(function* (bind) {
        const first = yield* bind(reserve(n));
        const second = yield* bind(reserve(n + 1));
        return Result.ok(first + second);
      }),
    ),
  native: (values) =>
    values.map((n) => {
      const first = reserve(n);
      if (!first.ok) return first;
      const second = reserve(n + 1);
      return second.ok ? { ok: true, value: first.value + second.value } : second;
    }),
  peers: {
    neverthrow: (values) =>
      values.map((n) =>
        N.safeTry(function* () {
          const first = yield* theirReserve(n);
          const second = yield* theirReserve(n + 1);
          return N.ok(first + second);
        }),
      ),
    "better-result": (values) =>
      values.map((n) =>
        Better.gen(function* () {
          const first = yield* betterReserve(n);
          const second = yield* betterReserve(n + 1);
          return Better.ok(first + second);
        }),
      ),
  },
  note: "A generator costs far more than early returns. In a hot loop, use flatMap or plain if statements.",
});
