import { Panic } from "../errors/panic.js";
import { type AnyOption, present } from "./check.js";
import type { ValueOf } from "./option.js";

/**
 * Returns an Option's value, and throws if there is none. Use it only where a missing value would
 * be a bug.
 *
 * @throws Panic if there is no value.
 * @example
 * ```ts
 * Option.unwrap(Option.some(4)); // => 4
 * Option.unwrap(Option.none()); // => throws Panic: Option.unwrap: got None
 * ```
 */
export function unwrap<O extends AnyOption>(option: O): ValueOf<O> {
  if (present("Option.unwrap", option)) return option.value as ValueOf<O>;
  throw new Panic({ message: "Option.unwrap: got None" });
}
