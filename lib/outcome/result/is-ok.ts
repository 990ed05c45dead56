import { type AnyResult, succeeded } from "./check.js";

/**
 * Checks whether a Result is an `Ok`. It narrows the type as `result.ok` does, and you can pass it
 * to `filter`.
 *
 * @example
 * ```ts
 * [Result.ok(4), Result.err("sold out")].filter(Result.isOk); // => [Result.ok(4)]
 * ```
 */
export function isOk<R extends AnyResult>(result: R): result is Extract<R, { ok: true }> {
  return succeeded("Result.isOk", result);
}

/**
 * Checks whether a Result is an `Err`. It narrows the type as `!result.ok` does, and you can pass
 * it to `filter`.
 *
 * @example
 * ```ts
 * [Result.ok(4), Result.err("sold out")].filter(Result.isErr); // => [Result.err("sold out")]
 * ```
 */
export function isErr<R extends AnyResult>(result: R): result is Extract<R, { ok: false }> {
  return !succeeded("Result.isErr", result);
}
