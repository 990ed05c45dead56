import { callbackStep, checkCallback } from "../../internal/operation.js";
import type { InPipe, NotAwaited } from "../core/types.js";
import { type AnyResult, errorIn, succeeded } from "./check.js";
import type { ErrorOf, Result } from "./result.js";

/**
 * Calls `callback` with the error of an `Err`, and returns the same Result. An async callback is a
 * compile error, because nothing would await it. For async work, use {@link Result.tapErrorAsync}.
 *
 * @example
 * ```ts
 * const log: string[] = [];
 * Result.tapError(Result.err("offline"), (error) => log.push(error)); // => Result.err("offline")
 * log; // => ["offline"]
 * ```
 */
export function tapError<R extends AnyResult, U>(
  result: R,
  callback: (error: ErrorOf<R>) => NotAwaited<U>,
): R;
export function tapError<U, R extends AnyResult = never>(
  callback: InPipe<R, (error: ErrorOf<R>) => NotAwaited<U>>,
): (result: R) => R;
export function tapError<E, U>(
  callback: (error: E) => NotAwaited<U>,
): <R extends Result<unknown, E>>(result: R) => R;
export function tapError(result: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("Result.tapError", tapError, result);
  checkCallback("Result.tapError", callback);
  if (!succeeded("Result.tapError", result)) callback(errorIn(result));
  return result;
}
