import type { OwnStep } from "../../internal/operation.js";
import { checkCallback } from "../../internal/operation.js";
import type { Plain } from "../../internal/plain.js";
import type { UnknownFunction } from "../../internal/types.js";
import type { InPipe } from "../core/types.js";
import type { MapAdvice } from "./advice.js";
import { type AnyResult, succeeded } from "./check.js";
import { type ErrorOf, ok, type Result, type ValueOf } from "./result.js";

/**
 * Transforms the value of an `Ok`. An `Err` passes through. A callback that returns a Result, a
 * promise or a Task does not compile: use {@link Result.flatMap} or {@link Result.mapAsync}.
 *
 * @example
 * ```ts
 * Result.map(Result.ok(4), (price) => price * 2); // => Result.ok(8)
 * pipe(Result.err("sold out"), Result.map(String)); // => Result.err("sold out")
 * ```
 */
export function map<U, R extends AnyResult = never, Seen = never>(
  callback: InPipe<R, (value: ValueOf<R>) => Plain<U, Seen, MapAdvice>>,
): (result: R) => Result<U, ErrorOf<R>>;
export function map<R extends AnyResult, U, Seen = never>(
  result: R,
  callback: (value: ValueOf<R>) => Plain<U, Seen, MapAdvice>,
): Result<U, ErrorOf<R>>;
export function map<T, U, Seen = never>(
  callback: (value: T) => Plain<U, Seen, MapAdvice>,
): <R extends Result<T, unknown>>(result: R) => Result<U, ErrorOf<R>>;
export function map(result: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) {
    checkCallback("Result.map", result);
    return step(result);
  }
  checkCallback("Result.map", callback);
  return run(result, callback);
}

function run(result: unknown, callback: UnknownFunction): unknown {
  return succeeded("Result.map", result) ? ok(callback(result.value)) : result;
}

const step: OwnStep<UnknownFunction> = (callback) => (result) => run(result, callback);
