import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { Plain } from "../../internal/plain.js";
import type { UnknownStep } from "../../internal/types.js";
import type { InPipe } from "../core/types.js";
import type { MapErrorAsyncAdvice } from "./advice.js";
import { type AnyResult, errorIn, succeeded } from "./check.js";
import { type ErrorOf, err, type Result, type ValueOf } from "./result.js";

const operation: CheckedOperation = {
  name: "Result.mapErrorAsync",
  check: checkCallback,
  async run(result: unknown, callback: UnknownStep): Promise<unknown> {
    return succeeded("Result.mapErrorAsync", result)
      ? result
      : err(await callback(errorIn(result)));
  },
};

/**
 * Transforms the error of an `Err` with an async callback. It is the async form of
 * {@link Result.mapError}. It always returns a promise, so use it in {@link pipeAsync}.
 *
 * @example
 * ```ts
 * const translate = async (code: string) => `Fehler: ${code}`;
 * await pipeAsync(Result.err("E7"), Result.mapErrorAsync(translate));
 * // => Result.err("Fehler: E7")
 * ```
 */
export function mapErrorAsync<F, R extends AnyResult = never, Seen = never>(
  callback: InPipe<R, (error: ErrorOf<R>) => Plain<F, Seen, MapErrorAsyncAdvice>>,
): (result: R) => Promise<Result<ValueOf<R>, Awaited<F>>>;
export function mapErrorAsync<R extends AnyResult, F, Seen = never>(
  result: R,
  callback: (error: ErrorOf<R>) => Plain<F, Seen, MapErrorAsyncAdvice>,
): Promise<Result<ValueOf<R>, Awaited<F>>>;
export function mapErrorAsync<E, F, Seen = never>(
  callback: (error: E) => Plain<F, Seen, MapErrorAsyncAdvice>,
): <R extends Result<unknown, E>>(result: R) => Promise<Result<ValueOf<R>, Awaited<F>>>;
export function mapErrorAsync(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("Result.mapErrorAsync", b);
  return operation.run(a, b);
}
