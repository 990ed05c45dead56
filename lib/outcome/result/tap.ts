import { callbackStep, checkCallback } from "../../internal/operation.js";
import type { InPipe, NotAwaited } from "../core/types.js";
import { type AnyResult, succeeded } from "./check.js";
import type { Result, ValueOf } from "./result.js";

/**
 * Calls `callback` with the value of an `Ok`, and returns the same Result. An async callback is a
 * compile error, because nothing would await it. For async work, use {@link Result.tapAsync}.
 *
 * @example
 * ```ts
 * const seen: number[] = [];
 * Result.tap(Result.ok(4), (price) => seen.push(price)); // => Result.ok(4)
 * seen; // => [4]
 * ```
 */
export function tap<U, R extends AnyResult = never>(
  callback: InPipe<R, (value: ValueOf<R>) => NotAwaited<U>>,
): (result: R) => R;
export function tap<R extends AnyResult, U>(
  result: R,
  callback: (value: ValueOf<R>) => NotAwaited<U>,
): R;
export function tap<T, U>(
  callback: (value: T) => NotAwaited<U>,
): <R extends Result<T, unknown>>(result: R) => R;
export function tap(result: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("Result.tap", tap, result);
  checkCallback("Result.tap", callback);
  if (succeeded("Result.tap", result)) callback(result.value);
  return result;
}
