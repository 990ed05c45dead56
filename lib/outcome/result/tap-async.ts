import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { Plain } from "../../internal/plain.js";
import type { UnknownStep } from "../../internal/types.js";
import type { InPipe } from "../core/types.js";
import type { EffectAdvice } from "./advice.js";
import { type AnyResult, succeeded } from "./check.js";
import { afterEffect, type Ran, type Tapped } from "./effect.js";
import type { Result, ValueOf } from "./result.js";

const operation: CheckedOperation = {
  name: "Result.tapAsync",
  check: checkCallback,
  async run(result: unknown, callback: UnknownStep): Promise<unknown> {
    if (!succeeded("Result.tapAsync", result)) return result;
    return afterEffect("Result.tapAsync", await callback(result.value), result);
  },
};

/**
 * Runs an async side effect on the value of an `Ok`, awaits it, and passes the Result on. It is the
 * async form of {@link Result.tap}. It always returns a promise, so use it in {@link pipeAsync}.
 *
 * A Task that the callback returns is run, without a signal. An `Err` from the callback or from its
 * Task replaces the Result.
 *
 * @example
 * ```ts
 * const saved: number[] = [];
 * const save = async (price: number) => saved.push(price);
 * await pipeAsync(Result.ok(4), Result.tapAsync(save)); // => Result.ok(4)
 * saved; // => [4]
 * ```
 */
export function tapAsync<U, R extends AnyResult = never, Seen = never>(
  callback: InPipe<R, (value: ValueOf<R>) => Plain<U, Seen, EffectAdvice>>,
): (result: R) => Promise<Tapped<R, Ran<U>>>;
export function tapAsync<R extends AnyResult, U, Seen = never>(
  result: R,
  callback: (value: ValueOf<R>) => Plain<U, Seen, EffectAdvice>,
): Promise<Tapped<R, Ran<U>>>;
export function tapAsync<T, U, Seen = never>(
  callback: (value: T) => Plain<U, Seen, EffectAdvice>,
): <R extends Result<T, unknown>>(result: R) => Promise<Tapped<R, Ran<U>>>;
export function tapAsync(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("Result.tapAsync", b);
  return operation.run(a, b);
}
