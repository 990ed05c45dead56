import { fail } from "../../internal/check.js";
import { isPromise } from "../../internal/realm.js";
import { isThenable } from "../../internal/thenable.js";

/** The value of an `OrCall`. */
export function orCall(given: unknown, input?: unknown): unknown {
  return typeof given === "function" ? given(input) : given;
}

/** Throws if a function that cannot wait got a promise, and names the function that can. */
export function refusePromise(
  name: string,
  argument: string,
  value: unknown,
  instead: string,
): void {
  if (!isThenable(value)) return;
  // The TypeError is the report. A rejection on top of it would end the process.
  if (isPromise(value)) value.catch(() => {});
  fail(name, argument, `synchronous (use ${instead})`, value);
}
