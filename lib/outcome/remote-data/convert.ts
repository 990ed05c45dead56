import { stepOf } from "../../internal/operation.js";
import { orCall } from "../core/calls.js";
import type { Literal, OrCall } from "../core/types.js";
import { none, type Option, some } from "../option/option.js";
import { type AnyResult, errorIn, succeeded } from "../result/check.js";
import { err, ok, type Result } from "../result/result.js";
import { type AnyRemoteData, checkRemoteData } from "./check.js";
import { type ErrorOf, failure, type RemoteData, success, type ValueOf } from "./remote-data.js";

/**
 * Converts a Result to the state of a finished request: a success or a failure.
 *
 * @example
 * ```ts
 * RemoteData.fromResult(Result.err("offline")); // => RemoteData.failure("offline")
 * ```
 */
export function fromResult<R extends AnyResult>(result: R): RemoteData<ValueOf<R>, ErrorOf<R>>;
export function fromResult(result: unknown): unknown {
  return succeeded("RemoteData.fromResult", result)
    ? success(result.value)
    : failure(errorIn(result));
}

/**
 * Converts the state of a request to a Result. A request that has not finished gives an `Err` of
 * `pending`.
 *
 * @param pending - The error, or a function that makes it.
 * @example
 * ```ts
 * RemoteData.toResult(RemoteData.success(4), "not ready"); // => { ok: true, value: 4 }
 * pipe(RemoteData.loading(), RemoteData.toResult("not ready"));
 * // => { ok: false, error: "not ready" }
 * ```
 */
export function toResult<R extends AnyRemoteData, const F extends Literal>(
  data: R,
  pending: OrCall<void, F>,
): Result<ValueOf<R>, ErrorOf<R> | F>;
export function toResult<const F extends Literal>(
  pending: OrCall<void, F>,
): <R extends RemoteData<unknown, unknown>>(data: R) => Result<ValueOf<R>, ErrorOf<R> | F>;
export function toResult(data: unknown, pending?: unknown): unknown {
  if (arguments.length < 2) return stepOf(toResult, data);
  const { status, value, error } = checkRemoteData("RemoteData.toResult", data);
  return status === "success" ? ok(value) : err(status === "failure" ? error : orCall(pending));
}

/**
 * Converts the state of a request to an Option. A success gives its value, and every other state
 * gives `None`.
 *
 * @example
 * ```ts
 * RemoteData.toOption(RemoteData.loading()); // => { some: false }
 * ```
 */
export function toOption<R extends AnyRemoteData>(data: R): Option<ValueOf<R>>;
export function toOption(data: unknown): unknown {
  const { status, value } = checkRemoteData("RemoteData.toOption", data);
  return status === "success" ? some(value) : none();
}
