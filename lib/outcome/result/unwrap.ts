import { show } from "../../internal/check.js";
import { Panic } from "../errors/panic.js";
import { summarize } from "../errors/summarize.js";
import { type AnyResult, errorIn, succeeded } from "./check.js";
import type { ErrorOf, ValueOf } from "./result.js";

/**
 * Returns the value of an `Ok`, and throws for an `Err`. Use it in tests, in start-up code, and
 * wherever an `Err` would be a bug. To throw the error itself, use {@link Result.getOrThrow}.
 *
 * @throws Panic for an `Err`, with the error as its `cause`.
 * @example
 * ```ts
 * Result.unwrap(Result.ok(4)); // => 4
 * Result.unwrap(Result.err("sold out")); // => throws Panic: Result.unwrap: got an Err: sold out
 * ```
 */
export function unwrap<R extends AnyResult>(result: R): ValueOf<R> {
  if (succeeded("Result.unwrap", result)) return result.value as ValueOf<R>;
  const cause = errorIn(result);
  throw new Panic({ message: `Result.unwrap: got an Err: ${summarize(cause).message}`, cause });
}

/**
 * Returns the error of an `Err`, and throws for an `Ok`. Use it in a test that expects a failure.
 *
 * @throws Panic for an `Ok`, with the value as its `cause`.
 * @example
 * ```ts
 * Result.unwrapErr(Result.err("sold out")); // => "sold out"
 * Result.unwrapErr(Result.ok(4)); // => throws Panic: Result.unwrapErr: got an Ok: 4
 * ```
 */
export function unwrapErr<R extends AnyResult>(result: R): ErrorOf<R> {
  if (!succeeded("Result.unwrapErr", result)) return errorIn(result) as ErrorOf<R>;
  const cause = result.value;
  throw new Panic({ message: `Result.unwrapErr: got an Ok: ${show(cause)}`, cause });
}

/**
 * Returns the value of an `Ok`, and throws the error of an `Err`. Use it where the caller expects
 * exceptions, such as in a framework's handler. For an {@link UnhandledException} it throws the
 * original exception, so it undoes {@link Result.try} and `Task.try`.
 *
 * @example
 * ```ts
 * Result.getOrThrow(Result.ok(4)); // => 4
 * Result.getOrThrow(Result.err(new RangeError("too far"))); // => throws RangeError: too far
 * Result.getOrThrow(Result.try(() => decodeURIComponent("%"))); // => throws URIError
 * ```
 */
export function getOrThrow<R extends AnyResult>(result: R): ValueOf<R> {
  if (succeeded("Result.getOrThrow", result)) return result.value as ValueOf<R>;
  const error = errorIn(result) as { _tag?: unknown; cause?: unknown } | undefined;
  throw error?._tag === "UnhandledException" ? error.cause : error;
}
