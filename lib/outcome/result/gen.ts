import { runGenerator } from "../core/run-generator.js";
import type { Expected } from "../core/types.js";
import { type AnyResult, succeeded } from "./check.js";
import type { Err, ErrorOf, Result, ValueOf } from "./result.js";

/**
 * The `bind` of {@link Result.gen}, for a generator that is split into several functions.
 *
 * @example
 * ```ts
 * function* double(bind: Result.Bind, price: Result<number, string>) {
 *   return 2 * (yield* bind(price));
 * }
 * ```
 */
export type Bind = <R extends AnyResult>(
  result: R,
) => Generator<Err<ErrorOf<R>>, ValueOf<R>, unknown>;

function* bind(result: unknown): Generator<unknown, unknown, unknown> {
  return succeeded("Result.gen", result, "the argument of bind") ? result.value : yield result;
}

/**
 * Lets you write steps that can fail as sequential code. `yield* bind(result)` gives the value of
 * an `Ok`. An `Err` ends the function, which then returns that `Err`. The error type includes the
 * errors of every `bind`.
 *
 * `finally` blocks still run after an `Err`. `catch` blocks see only exceptions. For async code,
 * use `Task.gen`.
 *
 * @param body - A generator function that returns a Result. If a `finally` block binds another
 * `Err`, the first one is kept.
 * @example
 * ```ts
 * const price = (sku: string) => (sku === "tea" ? Result.ok(4) : Result.err("no price"));
 * const total = (first: string, second: string) =>
 *   Result.gen(function* (bind) {
 *     const a = yield* bind(price(first));
 *     const b = yield* bind(price(second));
 *     return Result.ok(a + b);
 *   });
 * total("tea", "tea"); // => Result.ok(8)
 * total("tea", "jam"); // => Result.err("no price")
 * ```
 */
export function gen<
  Failure extends Err<unknown>,
  R extends Expected<AnyResult, "return Result.ok(value)">,
>(
  body: (bind: Bind) => Generator<Failure, R, unknown>,
): Result<ValueOf<R>, ErrorOf<Failure> | ErrorOf<R>>;
export function gen(body: unknown): unknown {
  return runGenerator("Result.gen", succeeded, body, bind);
}
