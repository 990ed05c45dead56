import type { OwnStep } from "../../internal/operation.js";
import { checkCallback } from "../../internal/operation.js";
import type { Plain } from "../../internal/plain.js";
import type { UnknownFunction } from "../../internal/types.js";
import type { InPipe } from "../core/types.js";
import type { MapErrorAdvice } from "./advice.js";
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
export function mapError<F, R extends AnyResult = never, Seen = never>(
  callback: InPipe<R, (error: ErrorOf<R>) => Plain<F, Seen, MapErrorAdvice>>,
): (result: R) => Result<ValueOf<R>, F>;
export function mapError<R extends AnyResult, F, Seen = never>(
  result: R,
  callback: (error: ErrorOf<R>) => Plain<F, Seen, MapErrorAdvice>,
): Result<ValueOf<R>, F>;
export function mapError<E, F, Seen = never>(
  callback: (error: E) => Plain<F, Seen, MapErrorAdvice>,
): <R extends Result<unknown, E>>(result: R) => Result<ValueOf<R>, F>;
export function mapError(result: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) {
    checkCallback("Result.mapError", result);
    return step(result);
  }
  checkCallback("Result.mapError", callback);
  return run(result, callback);
}

function run(result: unknown, callback: UnknownFunction): unknown {
  return succeeded("Result.mapError", result) ? result : err(callback(errorIn(result)));
}

const step: OwnStep<UnknownFunction> = (callback) => (result) => run(result, callback);
