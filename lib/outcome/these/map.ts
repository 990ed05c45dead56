import { callbackStep, checkCallback } from "../../internal/operation.js";
import type { InPipe } from "../core/types.js";
import { type AnyThese, checkThese } from "./check.js";
import { both, type ErrorOf, err, ok, type These, type ValueOf } from "./these.js";

/**
 * Transforms the value of a These. Any error is kept unchanged.
 *
 * @example
 * ```ts
 * These.map(These.both(4, "rounded"), (price) => price * 2); // => These.both(8, "rounded")
 * ```
 */
export function map<R extends AnyThese, U>(
  these: R,
  callback: (value: ValueOf<R>) => U,
): These<U, ErrorOf<R>>;
export function map<U, R extends AnyThese = never>(
  callback: InPipe<R, (value: ValueOf<R>) => U>,
): (these: R) => These<U, ErrorOf<R>>;
export function map<T, U>(
  callback: (value: T) => U,
): <R extends These<T, unknown>>(these: R) => These<U, ErrorOf<R>>;
export function map(these: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("These.map", map, these);
  checkCallback("These.map", callback);
  const { status, value, error } = checkThese("These.map", these);
  if (status === "err") return these;
  return status === "ok" ? ok(callback(value)) : both(callback(value), error);
}

/**
 * Transforms the error of a These. Any value is kept unchanged.
 *
 * @example
 * ```ts
 * These.mapError(These.both(4, "rounded"), (warning) => [warning]);
 * // => These.both(4, ["rounded"])
 * ```
 */
export function mapError<R extends AnyThese, F>(
  these: R,
  callback: (error: ErrorOf<R>) => F,
): These<ValueOf<R>, F>;
export function mapError<F, R extends AnyThese = never>(
  callback: InPipe<R, (error: ErrorOf<R>) => F>,
): (these: R) => These<ValueOf<R>, F>;
export function mapError<E, F>(
  callback: (error: E) => F,
): <R extends These<unknown, E>>(these: R) => These<ValueOf<R>, F>;
export function mapError(these: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("These.mapError", mapError, these);
  checkCallback("These.mapError", callback);
  const { status, value, error } = checkThese("These.mapError", these);
  if (status === "ok") return these;
  return status === "err" ? err(callback(error)) : both(value, callback(error));
}
