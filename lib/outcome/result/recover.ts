import type { OwnStep } from "../../internal/operation.js";
import { checkCallback } from "../../internal/operation.js";
import type { UnknownFunction } from "../../internal/types.js";
import type { InPipe } from "../core/types.js";
import { type AnyResult, errorIn, returned, succeeded } from "./check.js";
import type { ErrorOf, Result, ValueOf } from "./result.js";

/**
 * Handles an `Err` by replacing it with another Result. `callback` returns an `Ok` for the errors
 * that it can handle, and an `Err` for the others. Only the callback's errors remain in the error
 * type.
 *
 * @throws TypeError if `callback` returns something other than a Result.
 * @example
 * ```ts
 * const stock = Result.err("unknown sku") as Result<number, "unknown sku" | "offline">;
 * const known: Result<number, "offline"> = Result.recover(stock, (error) =>
 *   error === "unknown sku" ? Result.ok(0) : Result.err(error),
 * ); // => Result.ok(0)
 * ```
 */
export function recover<Next extends AnyResult, R extends AnyResult = never>(
  callback: InPipe<R, (error: ErrorOf<R>) => Next>,
): (result: R) => Result<ValueOf<R> | ValueOf<Next>, ErrorOf<Next>>;
export function recover<R extends AnyResult, Next extends AnyResult>(
  result: R,
  callback: (error: ErrorOf<R>) => Next,
): Result<ValueOf<R> | ValueOf<Next>, ErrorOf<Next>>;
export function recover<E, Next extends AnyResult>(
  callback: (error: E) => Next,
): <R extends Result<unknown, E>>(result: R) => Result<ValueOf<R> | ValueOf<Next>, ErrorOf<Next>>;
export function recover(result: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) {
    checkCallback("Result.recover", result);
    return step(result);
  }
  checkCallback("Result.recover", callback);
  return run(result, callback);
}

function run(result: unknown, callback: UnknownFunction): unknown {
  return succeeded("Result.recover", result)
    ? result
    : returned("Result.recover", callback(errorIn(result)));
}

const step: OwnStep<UnknownFunction> = (callback) => (result) => run(result, callback);
