import { pipe, Result } from "millrace";
import * as N from "neverthrow";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Result.flatMap",
  title: "map, flatMap and getOrElse",
  headline: true,
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (counts) =>
    counts.map((count) =>
      pipe(
        count % 4 ? Result.ok(count) : Result.err("sold out"),
        Result.map((n) => n * 3),
        Result.flatMap((n) => (n < 2500 ? Result.ok(n + 5) : Result.err("too much"))),
        Result.getOrElse(0),
      ),
    ),
  native: (counts) =>
    counts.map((count) => {
      if (count % 4 === 0) return 0;
      const price = count * 3;
      return price < 2500 ? price + 5 : 0;
    }),
  peers: {
    neverthrow: (counts) =>
      counts.map((count) => {
        const stocked: N.Result<number, string> = count % 4 ? N.ok(count) : N.err("sold out");
        return stocked
          .map((n) => n * 3)
          .andThen((n) => (n < 2500 ? N.ok(n + 5) : N.err("too much")))
          .unwrapOr(0);
      }),
  },
  note: "The native code has only the branches, and makes no Result. The pipe also makes a step for each operator, unless the bundler plugin has turned the steps into direct calls.",
});
