import { none, type Option, some } from "../option/option.js";
import { type AnyResult, errorIn, succeeded } from "../result/check.js";
import { err as failure, type Result, ok as success } from "../result/result.js";
import { type AnyThese, checkThese } from "./check.js";
import { type ErrorOf, err, ok, type These, type ValueOf } from "./these.js";

/**
 * Makes a These from a Result.
 *
 * @example
 * ```ts
 * These.fromResult(Result.ok(4)); // => These.ok(4)
 * ```
 */
export function fromResult<R extends AnyResult>(result: R): These<ValueOf<R>, ErrorOf<R>>;
export function fromResult(result: unknown): unknown {
  return succeeded("These.fromResult", result) ? ok(result.value) : err(errorIn(result));
}

/**
 * Converts a These to a Result. It returns an `Ok` if there is a value, and an `Err` otherwise. If
 * there are both, the error is dropped. To treat that case as a failure, use {@link These.match}.
 *
 * @example
 * ```ts
 * These.toResult(These.both(4, "rounded")); // => { ok: true, value: 4 }
 * ```
 */
export function toResult<R extends AnyThese>(these: R): Result<ValueOf<R>, ErrorOf<R>>;
export function toResult(these: unknown): unknown {
  const { status, value, error } = checkThese("These.toResult", these);
  return status === "err" ? failure(error) : success(value);
}

/**
 * Converts a These to an Option of its value. Any error is dropped.
 *
 * @example
 * ```ts
 * These.toOption(These.both(4, "rounded")); // => { some: true, value: 4 }
 * ```
 */
export function toOption<R extends AnyThese>(these: R): Option<ValueOf<R>>;
export function toOption(these: unknown): unknown {
  const { status, value } = checkThese("These.toOption", these);
  return status === "err" ? none() : some(value);
}
