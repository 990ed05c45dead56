import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { Plain } from "../../internal/plain.js";
import type { UnknownStep } from "../../internal/types.js";
import type { InPipe } from "../core/types.js";
import type { MapAsyncAdvice } from "./advice.js";
import { type AnyResult, succeeded } from "./check.js";
import { type ErrorOf, ok, type Result, type ValueOf } from "./result.js";

const operation: CheckedOperation = {
  name: "Result.mapAsync",
  check: checkCallback,
  async run(result: unknown, callback: UnknownStep): Promise<unknown> {
    return succeeded("Result.mapAsync", result) ? ok(await callback(result.value)) : result;
  },
};

/**
 * Transforms the value of an `Ok` with an async callback. It is the async form of
 * {@link Result.map}. It always returns a promise, so use it in {@link pipeAsync}.
 *
 * @example
 * ```ts
 * const loadName = async (id: number) => `user ${id}`;
 * await pipeAsync(Result.ok(7), Result.mapAsync(loadName)); // => Result.ok("user 7")
 * ```
 */
export function mapAsync<U, R extends AnyResult = never, Seen = never>(
  callback: InPipe<R, (value: ValueOf<R>) => Plain<U, Seen, MapAsyncAdvice>>,
): (result: R) => Promise<Result<Awaited<U>, ErrorOf<R>>>;
export function mapAsync<R extends AnyResult, U, Seen = never>(
  result: R,
  callback: (value: ValueOf<R>) => Plain<U, Seen, MapAsyncAdvice>,
): Promise<Result<Awaited<U>, ErrorOf<R>>>;
export function mapAsync<T, U, Seen = never>(
  callback: (value: T) => Plain<U, Seen, MapAsyncAdvice>,
): <R extends Result<T, unknown>>(result: R) => Promise<Result<Awaited<U>, ErrorOf<R>>>;
export function mapAsync(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("Result.mapAsync", b);
  return operation.run(a, b);
}
