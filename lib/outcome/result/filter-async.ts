import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { UnknownStep } from "../../internal/types.js";
import { orCall } from "../core/calls.js";
import type { InPipe, Literal, OrCall } from "../core/types.js";
import { type AnyResult, succeeded } from "./check.js";
import { type ErrorOf, err, type Result, type ValueOf } from "./result.js";

const operation: CheckedOperation = {
  name: "Result.filterAsync",
  check: checkCallback,
  async run(result: unknown, predicate: UnknownStep, error: unknown): Promise<unknown> {
    if (!succeeded("Result.filterAsync", result) || (await predicate(result.value))) return result;
    return err(await orCall(error, result.value));
  },
};

/**
 * Checks the value of an `Ok` with an async test. It is the async form of {@link Result.filter}. It
 * always returns a promise, so use it in {@link pipeAsync}.
 *
 * @param error - The error, or a function that makes it from the value.
 * @example
 * ```ts
 * const isFree = async (name: string) => name !== "ada";
 * await pipeAsync(Result.ok("ada"), Result.filterAsync(isFree, "taken")); // => Result.err("taken")
 * ```
 */
export function filterAsync<R extends AnyResult, const F extends Literal>(
  result: R,
  predicate: (value: ValueOf<R>) => boolean | PromiseLike<boolean>,
  error: OrCall<ValueOf<R>, F>,
): Promise<Result<ValueOf<R>, ErrorOf<R> | Awaited<F>>>;
export function filterAsync<const F extends Literal, R extends AnyResult = never>(
  predicate: InPipe<R, (value: ValueOf<R>) => boolean | PromiseLike<boolean>>,
  error: OrCall<ValueOf<R>, F>,
): (result: R) => Promise<Result<ValueOf<R>, ErrorOf<R> | Awaited<F>>>;
export function filterAsync<T, const F extends Literal>(
  predicate: (value: T) => boolean | PromiseLike<boolean>,
  error: OrCall<T, F>,
): <R extends Result<T, unknown>>(
  result: R,
) => Promise<Result<ValueOf<R>, ErrorOf<R> | Awaited<F>>>;
export function filterAsync(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return toStep(operation, a, b);
  operation.check("Result.filterAsync", b);
  return operation.run(a, b, c);
}
