import type { OwnStep } from "../../internal/operation.js";
import { checkCallback } from "../../internal/operation.js";
import type { UnknownFunction } from "../../internal/types.js";
import type { Expected, InPipe } from "../core/types.js";
import { type AnyResult, returned, succeeded } from "./check.js";
import type { ErrorOf, Result, ValueOf } from "./result.js";

type Advice = "for a plain value, use Result.map; for a promise, Result.flatMapAsync";

/**
 * Passes the value of an `Ok` to a step that can also fail. The new Result has the error types of
 * both. For an async step, use {@link Result.flatMapAsync}.
 *
 * @throws TypeError if `callback` returns something other than a Result.
 * @example
 * ```ts
 * const reserve = (count: number) => (count > 3 ? Result.err("sold out") : Result.ok(count));
 * Result.flatMap(Result.ok(2), reserve); // => Result.ok(2)
 * pipe(Result.ok(5), Result.flatMap(reserve)); // => Result.err("sold out")
 * ```
 */
export function flatMap<Next extends Expected<AnyResult, Advice>, R extends AnyResult = never>(
  callback: InPipe<R, (value: ValueOf<R>) => Next>,
): (result: R) => Result<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next>>;
export function flatMap<R extends AnyResult, Next extends Expected<AnyResult, Advice>>(
  result: R,
  callback: (value: ValueOf<R>) => Next,
): Result<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next>>;
export function flatMap<T, Next extends Expected<AnyResult, Advice>>(
  callback: (value: T) => Next,
): <R extends Result<T, unknown>>(result: R) => Result<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next>>;
export function flatMap(result: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) {
    checkCallback("Result.flatMap", result);
    return step(result);
  }
  checkCallback("Result.flatMap", callback);
  return run(result, callback);
}

function run(result: unknown, callback: UnknownFunction): unknown {
  return succeeded("Result.flatMap", result)
    ? returned("Result.flatMap", callback(result.value))
    : result;
}

const step: OwnStep<UnknownFunction> = (callback) => (result) => run(result, callback);
