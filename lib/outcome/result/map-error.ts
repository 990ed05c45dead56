import { callbackStep, checkCallback } from "../../internal/operation.js";
import type { InPipe } from "../core/types.js";
import { type AnyResult, errorIn, succeeded } from "./check.js";
import { type ErrorOf, err, type Result, type ValueOf } from "./result.js";

/**
 * Transforms the error of an `Err`. An `Ok` passes through.
 *
 * @example
 * ```ts
 * Result.mapError(Result.err(404), (status) => `HTTP ${status}`); // => Result.err("HTTP 404")
 * ```
 */
export function mapError<R extends AnyResult, F>(
  result: R,
  callback: (error: ErrorOf<R>) => F,
): Result<ValueOf<R>, F>;
export function mapError<F, R extends AnyResult = never>(
  callback: InPipe<R, (error: ErrorOf<R>) => F>,
): (result: R) => Result<ValueOf<R>, F>;
export function mapError<E, F>(
  callback: (error: E) => F,
): <R extends Result<unknown, E>>(result: R) => Result<ValueOf<R>, F>;
export function mapError(result: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("Result.mapError", mapError, result);
  checkCallback("Result.mapError", callback);
  return succeeded("Result.mapError", result) ? result : err(callback(errorIn(result)));
}
