import { checkOptionalFunction, checkOptions } from "../../../internal/check.js";
import { type Err, err } from "../../../outcome/result/result.js";
import {
  CircuitOpenError,
  HttpError,
  NetworkError,
  QueueFullError,
  TimeoutError,
} from "../../task/errors.js";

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
export type ToFailure = (thrown: unknown) => Err<unknown>;

export function failuresOf(name: string, options: PolicyOptions<unknown> = {}): ToFailure {
  const { toError } = checkOptions(name, options);
  checkOptionalFunction(name, "toError", toError);
  const known = [HttpError, NetworkError, TimeoutError, CircuitOpenError, QueueFullError];
  return (thrown) => {
    if (known.some((kind) => thrown instanceof kind)) return err(thrown);
    if (!toError || thrown instanceof UsedUp) throw thrown;
    return err(toError(thrown));
  };
}

/** A mistake of the caller's, which `toError` must not hide. */
export class UsedUp extends TypeError {}
