import { callbackStep, checkCallback } from "../../internal/operation.js";
import { orCall, refusePromise } from "../core/calls.js";
import type { InPipe, Literal, OrCall } from "../core/types.js";
import { type AnyResult, succeeded } from "./check.js";
import { type ErrorOf, err, type Result, type ValueOf } from "./result.js";

/**
 * Checks the value of an `Ok`, and returns an `Err` if the value fails the test. A type guard
 * narrows the value.
 *
 * @param error - The error, or a function that makes it from the value.
 * @example
 * ```ts
 * Result.filter(Result.ok(0), (count) => count > 0, "empty cart"); // => Result.err("empty cart")
 * ```
 */
export function filter<R extends AnyResult, Kept extends ValueOf<R>, const F extends Literal>(
  result: R,
  predicate: (value: ValueOf<R>) => value is Kept,
  error: OrCall<ValueOf<R>, F>,
): Result<Kept, ErrorOf<R> | F>;
export function filter<R extends AnyResult, const F extends Literal>(
  result: R,
  predicate: (value: ValueOf<R>) => boolean,
  error: OrCall<ValueOf<R>, F>,
): Result<ValueOf<R>, ErrorOf<R> | F>;
export function filter<
  const F extends Literal,
  R extends AnyResult = never,
  Kept extends ValueOf<R> = never,
>(
  predicate: InPipe<R, (value: ValueOf<R>) => value is Kept>,
  error: OrCall<ValueOf<R>, F>,
): (result: R) => Result<Kept, ErrorOf<R> | F>;
export function filter<const F extends Literal, R extends AnyResult = never>(
  predicate: InPipe<R, (value: ValueOf<R>) => boolean>,
  error: OrCall<ValueOf<R>, F>,
): (result: R) => Result<ValueOf<R>, ErrorOf<R> | F>;
export function filter<T, Kept extends T, const F extends Literal>(
  predicate: (value: T) => value is Kept,
  error: OrCall<T, F>,
): <R extends Result<T, unknown>>(result: R) => Result<Kept, ErrorOf<R> | F>;
export function filter<T, const F extends Literal>(
  predicate: (value: T) => boolean,
  error: OrCall<T, F>,
): <R extends Result<T, unknown>>(result: R) => Result<ValueOf<R>, ErrorOf<R> | F>;
export function filter(result: unknown, predicate: unknown, error?: unknown): unknown {
  if (arguments.length < 3) return callbackStep("Result.filter", filter, result, predicate);
  checkCallback("Result.filter", predicate);
  if (!succeeded("Result.filter", result)) return result;
  const passed = predicate(result.value);
  refusePromise("Result.filter", "predicate", passed, "Result.filterAsync");
  return passed ? result : err(orCall(error, result.value));
}
