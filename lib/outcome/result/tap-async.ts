import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { UnknownStep } from "../../internal/types.js";
import type { InPipe } from "../core/types.js";
import { type AnyResult, succeeded } from "./check.js";
import type { Result, ValueOf } from "./result.js";

const operation: CheckedOperation = {
  name: "Result.tapAsync",
  check: checkCallback,
  async run(result: unknown, callback: UnknownStep): Promise<unknown> {
    if (succeeded("Result.tapAsync", result)) await callback(result.value);
    return result;
  },
};

/**
 * Runs an async side effect on the value of an `Ok`, awaits it, and passes the Result on. It is the
 * async form of {@link Result.tap}. It always returns a promise, so use it in {@link pipeAsync}.
 *
 * @example
 * ```ts
 * const saved: number[] = [];
 * const save = async (price: number) => saved.push(price);
 * await pipeAsync(Result.ok(4), Result.tapAsync(save)); // => Result.ok(4)
 * saved; // => [4]
 * ```
 */
export function tapAsync<R extends AnyResult>(
  result: R,
  callback: (value: ValueOf<R>) => unknown,
): Promise<R>;
export function tapAsync<R extends AnyResult = never>(
  callback: InPipe<R, (value: ValueOf<R>) => unknown>,
): (result: R) => Promise<R>;
export function tapAsync<T>(
  callback: (value: T) => unknown,
): <R extends Result<T, unknown>>(result: R) => Promise<R>;
export function tapAsync(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("Result.tapAsync", b);
  return operation.run(a, b);
}
