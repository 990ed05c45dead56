import { stepOf } from "../../internal/operation.js";
import { orCall } from "../core/calls.js";
import type { OrCall } from "../core/types.js";
import { type AnyRemoteData, checkRemoteData } from "./check.js";
import type { RemoteData, ValueOf } from "./remote-data.js";

/**
 * Returns the value of a success, or a fallback in every other state.
 *
 * @param fallback - A value, or a function that makes it. A function is always called.
 * @example
 * ```ts
 * RemoteData.getOrElse(RemoteData.loading(), 0); // => 0
 * ```
 */
export function getOrElse<R extends AnyRemoteData, U>(
  data: R,
  fallback: OrCall<void, U>,
): ValueOf<R> | U;
export function getOrElse<U>(
  fallback: OrCall<void, U>,
): <R extends RemoteData<unknown, unknown>>(data: R) => ValueOf<R> | U;
export function getOrElse(data: unknown, fallback?: unknown): unknown {
  if (arguments.length < 2) return stepOf(getOrElse, data);
  const { status, value } = checkRemoteData("RemoteData.getOrElse", data);
  return status === "success" ? value : orCall(fallback);
}
