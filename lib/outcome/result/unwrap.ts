import { Panic } from "../errors/panic.js";
import { summarize } from "../errors/summarize.js";
import { type AnyResult, errorIn, succeeded } from "./check.js";
import type { ValueOf } from "./result.js";

/**
 * Returns the value of an `Ok`, and throws for an `Err`. Use it in tests, in start-up code, and
 * wherever an `Err` would be a bug.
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
