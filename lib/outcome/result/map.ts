import { callbackStep, checkCallback } from "../../internal/operation.js";
import type { ErrorsIn, OnlyIf, PromisesIn, Unless } from "../core/mistakes.js";
import type { InPipe } from "../core/types.js";
import { type AnyResult, succeeded } from "./check.js";
import { type ErrorOf, ok, type Result, type ValueOf } from "./result.js";

/**
 * Transforms the value of an `Ok`. An `Err` passes through. If `callback` can fail, use
 * {@link Result.flatMap}. If it is async, use {@link Result.mapAsync}.
 *
 * @example
 * ```ts
 * Result.map(Result.ok(4), (price) => price * 2); // => Result.ok(8)
 * pipe(Result.err("sold out"), Result.map(String)); // => Result.err("sold out")
 * ```
 */
export function map<R extends AnyResult, U>(
  result: R,
  callback: (value: ValueOf<R>) => U,
  ...mistake: Unless<ErrorsIn<U> | PromisesIn<U>>
): Result<U, ErrorOf<R>>;
/** @deprecated For a callback that returns a Result, use `Result.flatMap`. For an async one, use `Result.mapAsync`. */
export function map<R extends AnyResult, U>(
  result: R,
  callback: (value: ValueOf<R>) => U,
  ...mistake: OnlyIf<ErrorsIn<U> | PromisesIn<U>>
): Result<U, ErrorOf<R>>;
export function map<R extends AnyResult, U>(
  result: R,
  callback: (value: ValueOf<R>) => U,
): Result<U, ErrorOf<R>>;
export function map<U, R extends AnyResult = never>(
  callback: InPipe<R, (value: ValueOf<R>) => U>,
  ...mistake: Unless<ErrorsIn<U> | PromisesIn<U>>
): (result: R) => Result<U, ErrorOf<R>>;
/** @deprecated For a callback that returns a Result, use `Result.flatMap`. For an async one, use `Result.mapAsync`. */
export function map<U, R extends AnyResult = never>(
  callback: InPipe<R, (value: ValueOf<R>) => U>,
  ...mistake: OnlyIf<ErrorsIn<U> | PromisesIn<U>>
): (result: R) => Result<U, ErrorOf<R>>;
export function map<U, R extends AnyResult = never>(
  callback: InPipe<R, (value: ValueOf<R>) => U>,
): (result: R) => Result<U, ErrorOf<R>>;
export function map<T, U>(
  callback: (value: T) => U,
): <R extends Result<T, unknown>>(result: R) => Result<U, ErrorOf<R>>;
export function map(result: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("Result.map", map, result);
  checkCallback("Result.map", callback);
  return succeeded("Result.map", result) ? ok(callback(result.value)) : result;
}
