import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { UnknownStep } from "../../internal/types.js";
import type { InPipe } from "../core/types.js";
import { type AnyResult, returned, succeeded } from "./check.js";
import type { ErrorOf, Result, ValueOf } from "./result.js";

const operation: CheckedOperation = {
  name: "Result.flatMapAsync",
  check: checkCallback,
  async run(result: unknown, callback: UnknownStep): Promise<unknown> {
    return succeeded("Result.flatMapAsync", result)
      ? returned("Result.flatMapAsync", await callback(result.value))
      : result;
  },
};

/**
 * Passes the value of an `Ok` to an async step that can fail. It is the async form of
 * {@link Result.flatMap}: the callback resolves to the next Result. It always returns a promise, so
 * use it in {@link pipeAsync}.
 *
 * @example
 * ```ts
 * const charge = async (total: number) => (total > 100 ? Result.err("declined") : Result.ok("paid"));
 * await pipeAsync(Result.ok(250), Result.flatMapAsync(charge)); // => Result.err("declined")
 * ```
 */
export function flatMapAsync<Next extends AnyResult, R extends AnyResult = never>(
  callback: InPipe<R, (value: ValueOf<R>) => Next | PromiseLike<Next>>,
): (result: R) => Promise<Result<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next>>>;
export function flatMapAsync<R extends AnyResult, Next extends AnyResult>(
  result: R,
  callback: (value: ValueOf<R>) => Next | PromiseLike<Next>,
): Promise<Result<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next>>>;
export function flatMapAsync<T, Next extends AnyResult>(
  callback: (value: T) => Next | PromiseLike<Next>,
): <R extends Result<T, unknown>>(
  result: R,
) => Promise<Result<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next>>>;
export function flatMapAsync(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("Result.flatMapAsync", b);
  return operation.run(a, b);
}
