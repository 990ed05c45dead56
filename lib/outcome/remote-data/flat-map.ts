import { callbackStep, checkCallback } from "../../internal/operation.js";
import type { InPipe } from "../core/types.js";
import { type AnyRemoteData, checkRemoteData } from "./check.js";
import type { ErrorOf, RemoteData, ValueOf } from "./remote-data.js";

/**
 * Passes the value of a success to a step that returns the state of another request. The result has
 * the error types of both requests.
 *
 * @example
 * ```ts
 * RemoteData.flatMap(RemoteData.success("user 7"), () => RemoteData.loading());
 * // => RemoteData.loading()
 * ```
 */
export function flatMap<R extends AnyRemoteData, Next extends AnyRemoteData>(
  data: R,
  callback: (value: ValueOf<R>) => Next,
): RemoteData<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next>>;
export function flatMap<Next extends AnyRemoteData, R extends AnyRemoteData = never>(
  callback: InPipe<R, (value: ValueOf<R>) => Next>,
): (data: R) => RemoteData<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next>>;
export function flatMap<T, Next extends AnyRemoteData>(
  callback: (value: T) => Next,
): <R extends RemoteData<T, unknown>>(
  data: R,
) => RemoteData<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next>>;
export function flatMap(data: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("RemoteData.flatMap", flatMap, data);
  checkCallback("RemoteData.flatMap", callback);
  const { status, value } = checkRemoteData("RemoteData.flatMap", data);
  return status === "success"
    ? checkRemoteData("RemoteData.flatMap", callback(value), "the callback's result")
    : data;
}
