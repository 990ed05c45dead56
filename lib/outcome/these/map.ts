import { callbackStep, checkCallback } from "../../internal/operation.js";
import type { Plain } from "../../internal/plain.js";
import type { InPipe } from "../core/types.js";
import { type AnyThese, checkThese } from "./check.js";
import { both, type ErrorOf, err, ok, type These, type ValueOf } from "./these.js";

type Advice = {
  variant: "for a callback that returns a These, use These.flatMap or These.match";
  result: "for a callback that returns a Result, use These.flatMap with These.fromResult";
  task: "for a callback that returns a Task, use These.match";
  promise: "for an async callback, use These.match";
};

/**
 * Transforms the value of a These. Any error is kept unchanged.
 *
 * @example
 * ```ts
 * These.map(These.both(4, "rounded"), (price) => price * 2); // => These.both(8, "rounded")
 * ```
 */
export function map<U, R extends AnyThese = never, Seen = never>(
  callback: InPipe<R, (value: ValueOf<R>) => Plain<U, Seen, Advice>>,
): (these: R) => These<U, ErrorOf<R>>;
export function map<R extends AnyThese, U, Seen = never>(
  these: R,
  callback: (value: ValueOf<R>) => Plain<U, Seen, Advice>,
): These<U, ErrorOf<R>>;
export function map<T, U, Seen = never>(
  callback: (value: T) => Plain<U, Seen, Advice>,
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
export function mapError<F, R extends AnyThese = never, Seen = never>(
  callback: InPipe<R, (error: ErrorOf<R>) => Plain<F, Seen, Advice>>,
): (these: R) => These<ValueOf<R>, F>;
export function mapError<R extends AnyThese, F, Seen = never>(
  these: R,
  callback: (error: ErrorOf<R>) => Plain<F, Seen, Advice>,
): These<ValueOf<R>, F>;
export function mapError<E, F, Seen = never>(
  callback: (error: E) => Plain<F, Seen, Advice>,
): <R extends These<unknown, E>>(these: R) => These<ValueOf<R>, F>;
export function mapError(these: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("These.mapError", mapError, these);
  checkCallback("These.mapError", callback);
  const { status, value, error } = checkThese("These.mapError", these);
  if (status === "ok") return these;
  return status === "err" ? err(callback(error)) : both(value, callback(error));
}
