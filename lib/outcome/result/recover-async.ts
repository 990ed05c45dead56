import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { UnknownStep } from "../../internal/types.js";
import type { InPipe } from "../core/types.js";
import { type AnyResult, errorIn, returned, succeeded } from "./check.js";
import type { ErrorOf, Result, ValueOf } from "./result.js";

const operation: CheckedOperation = {
  name: "Result.recoverAsync",
  check: checkCallback,
  async run(result: unknown, callback: UnknownStep): Promise<unknown> {
    return succeeded("Result.recoverAsync", result)
      ? result
      : returned("Result.recoverAsync", await callback(errorIn(result)));
  },
};

/**
 * Handles an `Err` with an async callback that resolves to a new Result. It is the async form of
 * {@link Result.recover}. It always returns a promise, so use it in {@link pipeAsync}.
 *
 * @example
 * ```ts
 * const fromBackup = async () => Result.ok(4);
 * await pipeAsync(Result.err("offline"), Result.recoverAsync(fromBackup)); // => Result.ok(4)
 * ```
 */
export function recoverAsync<R extends AnyResult, Next extends AnyResult>(
  result: R,
  callback: (error: ErrorOf<R>) => Next | PromiseLike<Next>,
): Promise<Result<ValueOf<R> | ValueOf<Next>, ErrorOf<Next>>>;
export function recoverAsync<Next extends AnyResult, R extends AnyResult = never>(
  callback: InPipe<R, (error: ErrorOf<R>) => Next | PromiseLike<Next>>,
): (result: R) => Promise<Result<ValueOf<R> | ValueOf<Next>, ErrorOf<Next>>>;
export function recoverAsync<E, Next extends AnyResult>(
  callback: (error: E) => Next | PromiseLike<Next>,
): <R extends Result<unknown, E>>(
  result: R,
) => Promise<Result<ValueOf<R> | ValueOf<Next>, ErrorOf<Next>>>;
export function recoverAsync(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("Result.recoverAsync", b);
  return operation.run(a, b);
}
