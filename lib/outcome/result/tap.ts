import { isFailure } from "../../internal/failure.js";
import type { OwnStep } from "../../internal/operation.js";
import { checkCallback } from "../../internal/operation.js";
import type { Plain } from "../../internal/plain.js";
import type { UnknownFunction } from "../../internal/types.js";
import type { InPipe } from "../core/types.js";
import type { TapAdvice } from "./advice.js";
import { type AnyResult, succeeded } from "./check.js";
import type { Tapped } from "./effect.js";
import type { Result, ValueOf } from "./result.js";

/**
 * Calls `callback` with the value of an `Ok`, and returns the same Result. If the callback returns
 * an `Err`, that `Err` is returned instead. For a callback that is async or returns a Task, use
 * {@link Result.tapAsync}.
 *
 * @example
 * ```ts
 * const seen: number[] = [];
 * Result.tap(Result.ok(4), (price) => seen.push(price)); // => Result.ok(4)
 * seen; // => [4]
 * Result.tap(Result.ok(4), () => Result.err("declined")); // => Result.err("declined")
 * ```
 */
export function tap<U, R extends AnyResult = never, Seen = never>(
  callback: InPipe<R, (value: ValueOf<R>) => Plain<U, Seen, TapAdvice>>,
): (result: R) => Tapped<R, U>;
export function tap<R extends AnyResult, U, Seen = never>(
  result: R,
  callback: (value: ValueOf<R>) => Plain<U, Seen, TapAdvice>,
): Tapped<R, U>;
export function tap<T, U, Seen = never>(
  callback: (value: T) => Plain<U, Seen, TapAdvice>,
): <R extends Result<T, unknown>>(result: R) => Tapped<R, U>;
export function tap(result: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) {
    checkCallback("Result.tap", result);
    return step(result);
  }
  checkCallback("Result.tap", callback);
  return run(result, callback);
}

function run(result: unknown, callback: UnknownFunction): unknown {
  if (!succeeded("Result.tap", result)) return result;
  const output = callback(result.value);
  return isFailure(output) ? output : result;
}

const step: OwnStep<UnknownFunction> = (callback) => (result) => run(result, callback);
