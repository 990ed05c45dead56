import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { UnknownStep } from "../../internal/types.js";
import type { InPipe } from "../core/types.js";
import { type AnyResult, errorIn, succeeded } from "./check.js";
import type { ErrorOf, Result } from "./result.js";

const operation: CheckedOperation = {
  name: "Result.tapErrorAsync",
  check: checkCallback,
  async run(result: unknown, callback: UnknownStep): Promise<unknown> {
    if (!succeeded("Result.tapErrorAsync", result)) await callback(errorIn(result));
    return result;
  },
};

/**
 * Runs an async side effect on the error of an `Err`, awaits it, and passes the Result on. It is
 * the async form of {@link Result.tapError}. It always returns a promise, so use it in
 * {@link pipeAsync}.
 *
 * @example
 * ```ts
 * const sent: string[] = [];
 * const alert = async (error: string) => sent.push(error);
 * await pipeAsync(Result.err("offline"), Result.tapErrorAsync(alert)); // => Result.err("offline")
 * sent; // => ["offline"]
 * ```
 */
export function tapErrorAsync<R extends AnyResult>(
  result: R,
  callback: (error: ErrorOf<R>) => unknown,
): Promise<R>;
export function tapErrorAsync<R extends AnyResult = never>(
  callback: InPipe<R, (error: ErrorOf<R>) => unknown>,
): (result: R) => Promise<R>;
export function tapErrorAsync<E>(
  callback: (error: E) => unknown,
): <R extends Result<unknown, E>>(result: R) => Promise<R>;
export function tapErrorAsync(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("Result.tapErrorAsync", b);
  return operation.run(a, b);
}
