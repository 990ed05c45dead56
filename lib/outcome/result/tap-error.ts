import { isFailure } from "../../internal/failure.js";
import type { OwnStep } from "../../internal/operation.js";
import { checkCallback } from "../../internal/operation.js";
import type { Plain } from "../../internal/plain.js";
import type { UnknownFunction } from "../../internal/types.js";
import type { InPipe } from "../core/types.js";
import type { TapErrorAdvice } from "./advice.js";
import { type AnyResult, errorIn, succeeded } from "./check.js";
import type { Tapped } from "./effect.js";
import type { ErrorOf, Result } from "./result.js";

/**
 * Calls `callback` with the error of an `Err`, and returns the same Result. If the callback returns
 * an `Err` of its own, that `Err` is returned instead. For a callback that is async or returns a
 * Task, use {@link Result.tapErrorAsync}.
 *
 * @example
 * ```ts
 * const log: string[] = [];
 * Result.tapError(Result.err("offline"), (error) => log.push(error)); // => Result.err("offline")
 * log; // => ["offline"]
 * ```
 */
export function tapError<U, R extends AnyResult = never, Seen = never>(
  callback: InPipe<R, (error: ErrorOf<R>) => Plain<U, Seen, TapErrorAdvice>>,
): (result: R) => Tapped<R, U>;
export function tapError<R extends AnyResult, U, Seen = never>(
  result: R,
  callback: (error: ErrorOf<R>) => Plain<U, Seen, TapErrorAdvice>,
): Tapped<R, U>;
export function tapError<E, U, Seen = never>(
  callback: (error: E) => Plain<U, Seen, TapErrorAdvice>,
): <R extends Result<unknown, E>>(result: R) => Tapped<R, U>;
export function tapError(result: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) {
    checkCallback("Result.tapError", result);
    return step(result);
  }
  checkCallback("Result.tapError", callback);
  return run(result, callback);
}

function run(result: unknown, callback: UnknownFunction): unknown {
  if (succeeded("Result.tapError", result)) return result;
  const output = callback(errorIn(result));
  return isFailure(output) ? output : result;
}

const step: OwnStep<UnknownFunction> = (callback) => (result) => run(result, callback);
