import type { OwnStep } from "../../internal/operation.js";
import { orCall } from "../core/calls.js";
import type { InPipe, OrCall } from "../core/types.js";
import { type AnyResult, errorIn, succeeded } from "./check.js";
import type { ErrorOf, Result, ValueOf } from "./result.js";

/**
 * Returns the value of an `Ok`, or a fallback for an `Err`.
 *
 * @param fallback - A value, or a function that gets the error. A function is always called.
 * @example
 * ```ts
 * Result.getOrElse(Result.err("offline"), 0); // => 0
 * pipe(
 *   Result.err("offline"),
 *   Result.getOrElse((error) => error.length),
 * ); // => 7
 * ```
 */
export function getOrElse<R extends AnyResult, U>(
  result: R,
  fallback: OrCall<ErrorOf<R>, U>,
): ValueOf<R> | U;
export function getOrElse<U, R extends AnyResult = never>(
  fallback: OrCall<ErrorOf<R>, U> & InPipe<R, unknown>,
): (result: R) => ValueOf<R> | U;
export function getOrElse<E, U>(
  fallback: OrCall<E, U>,
): <R extends Result<unknown, E>>(result: R) => ValueOf<R> | U;
export function getOrElse(result: unknown, fallback?: unknown): unknown {
  return arguments.length < 2 ? step(result) : run(result, fallback);
}

function run(result: unknown, fallback: unknown): unknown {
  return succeeded("Result.getOrElse", result) ? result.value : orCall(fallback, errorIn(result));
}

const step: OwnStep<unknown> = (fallback) => (result) => run(result, fallback);
