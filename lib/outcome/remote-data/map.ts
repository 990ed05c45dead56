import { callbackStep, checkCallback } from "../../internal/operation.js";
import type { InPipe } from "../core/types.js";
import { type AnyRemoteData, checkRemoteData } from "./check.js";
import { type ErrorOf, failure, type RemoteData, success, type ValueOf } from "./remote-data.js";

/**
 * Transforms the value of a success. The other states pass through.
 *
 * @example
 * ```ts
 * RemoteData.map(RemoteData.success([4, 6]), (prices) => prices.length);
 * // => RemoteData.success(2)
 * ```
 */
export function map<R extends AnyRemoteData, U>(
  data: R,
  callback: (value: ValueOf<R>) => U,
): RemoteData<U, ErrorOf<R>>;
export function map<U, R extends AnyRemoteData = never>(
  callback: InPipe<R, (value: ValueOf<R>) => U>,
): (data: R) => RemoteData<U, ErrorOf<R>>;
export function map<T, U>(
  callback: (value: T) => U,
): <R extends RemoteData<T, unknown>>(data: R) => RemoteData<U, ErrorOf<R>>;
export function map(data: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("RemoteData.map", map, data);
  checkCallback("RemoteData.map", callback);
  const { status, value } = checkRemoteData("RemoteData.map", data);
  return status === "success" ? success(callback(value)) : data;
}

/**
 * Transforms the error of a failure. The other states pass through.
 *
 * @example
 * ```ts
 * RemoteData.mapError(RemoteData.failure(404), (status) => `HTTP ${status}`);
 * // => RemoteData.failure("HTTP 404")
 * ```
 */
export function mapError<R extends AnyRemoteData, F>(
  data: R,
  callback: (error: ErrorOf<R>) => F,
): RemoteData<ValueOf<R>, F>;
export function mapError<F, R extends AnyRemoteData = never>(
  callback: InPipe<R, (error: ErrorOf<R>) => F>,
): (data: R) => RemoteData<ValueOf<R>, F>;
export function mapError<E, F>(
  callback: (error: E) => F,
): <R extends RemoteData<unknown, E>>(data: R) => RemoteData<ValueOf<R>, F>;
export function mapError(data: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("RemoteData.mapError", mapError, data);
  checkCallback("RemoteData.mapError", callback);
  const { status, error } = checkRemoteData("RemoteData.mapError", data);
  return status === "failure" ? failure(callback(error)) : data;
}
