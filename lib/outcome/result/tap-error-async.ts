import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { Plain } from "../../internal/plain.js";
import type { UnknownStep } from "../../internal/types.js";
import type { InPipe } from "../core/types.js";
import type { EffectAdvice } from "./advice.js";
import { type AnyResult, errorIn, succeeded } from "./check.js";
import { afterEffect, type Ran, type Tapped } from "./effect.js";
import type { ErrorOf, Result } from "./result.js";

const operation: CheckedOperation = {
  name: "Result.tapErrorAsync",
  check: checkCallback,
  async run(result: unknown, callback: UnknownStep): Promise<unknown> {
    if (succeeded("Result.tapErrorAsync", result)) return result;
    return afterEffect("Result.tapErrorAsync", await callback(errorIn(result)), result);
  },
};

/**
 * Runs an async side effect on the error of an `Err`, awaits it, and passes the Result on. It is
 * the async form of {@link Result.tapError}. It always returns a promise, so use it in
 * {@link pipeAsync}.
 *
 * A Task that the callback returns is run, without a signal. An `Err` from the callback or from its
 * Task replaces the Result.
 *
 * @example
 * ```ts
 * const sent: string[] = [];
 * const alert = async (error: string) => sent.push(error);
 * await pipeAsync(Result.err("offline"), Result.tapErrorAsync(alert)); // => Result.err("offline")
 * sent; // => ["offline"]
 * ```
 */
export function tapErrorAsync<U, R extends AnyResult = never, Seen = never>(
  callback: InPipe<R, (error: ErrorOf<R>) => Plain<U, Seen, EffectAdvice>>,
): (result: R) => Promise<Tapped<R, Ran<U>>>;
export function tapErrorAsync<R extends AnyResult, U, Seen = never>(
  result: R,
  callback: (error: ErrorOf<R>) => Plain<U, Seen, EffectAdvice>,
): Promise<Tapped<R, Ran<U>>>;
export function tapErrorAsync<E, U, Seen = never>(
  callback: (error: E) => Plain<U, Seen, EffectAdvice>,
): <R extends Result<unknown, E>>(result: R) => Promise<Tapped<R, Ran<U>>>;
export function tapErrorAsync(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("Result.tapErrorAsync", b);
  return operation.run(a, b);
}
