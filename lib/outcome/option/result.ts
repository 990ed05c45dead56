import { stepOf } from "../../internal/operation.js";
import { orCall } from "../core/calls.js";
import type { Literal, OrCall } from "../core/types.js";
import { type AnyResult, succeeded } from "../result/check.js";
import type { ValueOf as OkValueOf } from "../result/result.js";
import { err, ok, type Result } from "../result/result.js";
import { type AnyOption, present } from "./check.js";
import { none, type Option, some, type ValueOf } from "./option.js";

/**
 * Converts a Result to an Option. An `Ok` gives its value. An `Err` gives `None`, and the error is
 * dropped.
 *
 * @example
 * ```ts
 * Option.fromResult(Result.ok(4)); // => Option.some(4)
 * Option.fromResult(Result.err("offline")); // => Option.none()
 * ```
 */
export function fromResult<R extends AnyResult>(result: R): Option<OkValueOf<R>> {
  return succeeded("Option.fromResult", result) ? some(result.value as OkValueOf<R>) : none();
}

/**
 * Converts an Option to a Result. A value becomes an `Ok`. A `None` becomes an `Err` with the error
 * that you provide.
 *
 * @param error - The error, or a function that makes it.
 * @example
 * ```ts
 * pipe(Option.parseInt("auto"), Option.toResult("not a port"));
 * // => { ok: false, error: "not a port" }
 * ```
 */
export function toResult<O extends AnyOption, const E extends Literal>(
  option: O,
  error: OrCall<void, E>,
): Result<ValueOf<O>, E>;
export function toResult<const E extends Literal>(
  error: OrCall<void, E>,
): <O extends Option<unknown>>(option: O) => Result<ValueOf<O>, E>;
export function toResult(option: unknown, error?: unknown): unknown {
  if (arguments.length < 2) return stepOf(toResult, option);
  return present("Option.toResult", option) ? ok(option.value) : err(orCall(error));
}
