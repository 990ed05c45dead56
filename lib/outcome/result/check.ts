import { fail } from "../../internal/check.js";
import type { Err, Ok, Result } from "./result.js";

export type AnyResult = Result<unknown, unknown>;

/** Whether a Result is an `Ok`. Anything that is no Result would pass for an `Err`, so it throws. */
export function succeeded(
  name: string,
  result: unknown,
  argument = "result",
): result is Ok<unknown> {
  const flag = (result as AnyResult | undefined)?.ok;
  if (flag === true) return true;
  if (flag === false) return false;
  // `throw` tells the engine that this path ends here, so it can simplify the caller's code.
  throw fail(name, argument, "a Result", result);
}

/** What a callback returned, which must be a Result. */
export function returned(name: string, result: unknown): unknown {
  succeeded(name, result, "the callback's result");
  return result;
}

/** The error of what {@link succeeded} found to be an `Err`. */
export function errorIn(failed: unknown): unknown {
  return (failed as Err<unknown>).error;
}
