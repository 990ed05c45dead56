import { type AnyOption, present } from "./check.js";
import { none, type Option, some, type ValueOf } from "./option.js";

/**
 * Makes an Option from a value that may be `null` or `undefined`. Those two give `None`. Every
 * other value gives a `Some`, including `0`, `""` and `false`.
 *
 * @example
 * ```ts
 * Option.fromNullable(0); // => Option.some(0)
 * Option.fromNullable(null); // => Option.none()
 * ```
 */
export function fromNullable<T>(value: T): Option<NonNullable<T>> {
  return value === null || value === undefined ? none() : some(value);
}

/**
 * Returns an Option's value, or `null` if there is none. To get `undefined` instead, use
 * `Option.getOrElse(undefined)`.
 *
 * @example
 * ```ts
 * Option.toNullable(Option.none()); // => null
 * ```
 */
export function toNullable<O extends AnyOption>(option: O): ValueOf<O> | null {
  return present("Option.toNullable", option) ? (option.value as ValueOf<O>) : null;
}
