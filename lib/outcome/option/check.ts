import { fail } from "../../internal/check.js";
import type { Option, Some } from "./option.js";

export type AnyOption = Option<unknown>;

/** Whether an Option holds a value. Anything that is no Option would pass for `None`, so it throws. */
export function present(
  name: string,
  option: unknown,
  argument = "option",
): option is Some<unknown> {
  const flag = (option as AnyOption | undefined)?.some;
  if (flag === true) return true;
  if (flag === false) return false;
  // `throw` tells the engine that this path ends here, so it can simplify the caller's code.
  throw fail(name, argument, "an Option", option);
}

/** What a callback returned, which must be an Option. */
export function returned(name: string, option: unknown): unknown {
  present(name, option, "the callback's result");
  return option;
}
