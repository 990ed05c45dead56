import { type AnyOption, present } from "./check.js";

/**
 * Checks whether an Option holds a value. It narrows the type as `option.some` does, and you can
 * pass it to `filter`.
 *
 * @example
 * ```ts
 * [Option.some(4), Option.none()].filter(Option.isSome); // => [Option.some(4)]
 * ```
 */
export function isSome<O extends AnyOption>(option: O): option is Extract<O, { some: true }> {
  return present("Option.isSome", option);
}

/**
 * Checks whether an Option holds no value.
 *
 * @example
 * ```ts
 * Option.isNone(Option.head([])); // => true
 * ```
 */
export function isNone<O extends AnyOption>(option: O): option is Extract<O, { some: false }> {
  return !present("Option.isNone", option);
}
