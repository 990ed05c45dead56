import { checkIterable } from "../../internal/iterable.js";
import { type AnyOption, present } from "./check.js";
import { none, type Option, type ValueOf } from "./option.js";

/**
 * Returns the first Option that holds a value. It stops reading at that Option.
 *
 * @example
 * ```ts
 * Option.firstSome([Option.parseInt("auto"), Option.some(8080)]); // => Option.some(8080)
 * ```
 */
export function firstSome<O extends AnyOption>(options: Iterable<O>): Option<ValueOf<O>>;
export function firstSome(options: Iterable<unknown>): unknown {
  for (const option of checkIterable("Option.firstSome", options)) {
    if (present("Option.firstSome", option, "each item")) return option;
  }
  return none();
}
