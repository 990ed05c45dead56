import { checkOptionalFunction, checkOptions } from "../../../internal/check.js";
import type { Lineage } from "../../../internal/lineage.js";
import { type Err, err } from "../../../outcome/result/result.js";
import { inPlaceOf, markUnsafe } from "../../task/advice.js";
import {
  CircuitOpenError,
  HttpError,
  NetworkError,
  QueueFullError,
  TimeoutError,
} from "../../task/errors.js";
import { UsedUp } from "../core/used-up.js";

/**
 * The errors that Millrace's own stream steps and policies throw. A policy over a stream gets these
 * as an `Err`.
 *
 * @example
 * ```ts
 * const isBusy = (error: Stream.KnownError) => error._tag === "HttpError" && error.status === 429;
 * ```
 */
export type KnownError =
  HttpError | NetworkError | TimeoutError | CircuitOpenError | QueueFullError;

/**
 * The options of {@link open} and {@link withPolicy}.
 *
 * @example
 * ```ts
 * const fromDatabase: Stream.PolicyOptions<string> = { toError: () => "the query failed" };
 * ```
 */
export interface PolicyOptions<E = never> {
  /**
   * Turns an exception that is not a {@link KnownError} into an `Err`. Without this option, such an
   * exception is treated as a bug, and is never retried or counted. To keep treating an exception
   * as a bug, throw it from this function.
   */
  readonly toError?: ((cause: unknown) => E) | undefined;
}

/** Gives the `Err` for what a stream threw, or throws it again if it is a bug. */
export type ToFailure = (thrown: unknown, attempt: Lineage) => Err<unknown>;

export function failuresOf(name: string, options: PolicyOptions<unknown> = {}): ToFailure {
  const { toError } = checkOptions(name, options);
  checkOptionalFunction(name, "toError", toError);
  const known = [HttpError, NetworkError, TimeoutError, CircuitOpenError, QueueFullError];
  return (thrown, attempt) => {
    // Whatever failed after a POST, another attempt would send the POST again.
    const earlier = attempt.effects > 0 ? [err(markUnsafe({}))] : [];
    if (known.some((kind) => thrown instanceof kind)) return inPlaceOf(err(thrown), earlier);
    if (!toError || thrown instanceof UsedUp) throw thrown;
    return inPlaceOf(err(toError(thrown)), [err(thrown), ...earlier]);
  };
}
