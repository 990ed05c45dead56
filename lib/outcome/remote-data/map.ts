import { callbackStep, checkCallback } from "../../internal/operation.js";
import type { Plain } from "../../internal/plain.js";
import type { InPipe } from "../core/types.js";
import { type AnyRemoteData, checkRemoteData } from "./check.js";
import { type ErrorOf, failure, type RemoteData, success, type ValueOf } from "./remote-data.js";

type Advice = {
  variant: "for a callback that returns a RemoteData, use RemoteData.flatMap or RemoteData.match";
  result: "for a callback that returns a Result, use RemoteData.flatMap with RemoteData.fromResult";
  task: "for a callback that returns a Task, use RemoteData.match";
  promise: "for an async callback, use RemoteData.match";
};

/**
 * Transforms the value of a success. The other states pass through.
 *
 * @example
 * ```ts
 * RemoteData.map(RemoteData.success([4, 6]), (prices) => prices.length);
 * // => RemoteData.success(2)
 * ```
 */
export function map<U, R extends AnyRemoteData = never, Seen = never>(
  callback: InPipe<R, (value: ValueOf<R>) => Plain<U, Seen, Advice>>,
): (data: R) => RemoteData<U, ErrorOf<R>>;
export function map<R extends AnyRemoteData, U, Seen = never>(
  data: R,
  callback: (value: ValueOf<R>) => Plain<U, Seen, Advice>,
): RemoteData<U, ErrorOf<R>>;
export function map<T, U, Seen = never>(
  callback: (value: T) => Plain<U, Seen, Advice>,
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
export function mapError<F, R extends AnyRemoteData = never, Seen = never>(
  callback: InPipe<R, (error: ErrorOf<R>) => Plain<F, Seen, Advice>>,
): (data: R) => RemoteData<ValueOf<R>, F>;
export function mapError<R extends AnyRemoteData, F, Seen = never>(
  data: R,
  callback: (error: ErrorOf<R>) => Plain<F, Seen, Advice>,
): RemoteData<ValueOf<R>, F>;
export function mapError<E, F, Seen = never>(
  callback: (error: E) => Plain<F, Seen, Advice>,
): <R extends RemoteData<unknown, E>>(data: R) => RemoteData<ValueOf<R>, F>;
export function mapError(data: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("RemoteData.mapError", mapError, data);
  checkCallback("RemoteData.mapError", callback);
  const { status, error } = checkRemoteData("RemoteData.mapError", data);
  return status === "failure" ? failure(callback(error)) : data;
}
