import type { OfKind } from "./types.js";

/**
 * Checks whether a value is anything but `undefined`. {@link isNonNullish} rules out `null` too.
 *
 * @example
 * ```ts
 * filter([0, undefined, null], isDefined); // => [0, null]
 * ```
 */
export function isDefined<T>(data: T | undefined): data is T {
  return data !== undefined;
}

/**
 * Checks whether a value is anything but `null`. {@link isNonNullish} rules out `undefined` too.
 *
 * @example
 * ```ts
 * filter([0, undefined, null], isNonNull); // => [0, undefined]
 * ```
 */
export function isNonNull<T>(data: T | null): data is T {
  return data !== null;
}

/**
 * Checks whether a value is neither `null` nor `undefined`. Unlike {@link isTruthy}, it keeps `0`,
 * `""` and `false`.
 *
 * @example
 * ```ts
 * filter([0, undefined, "", null], isNonNullish); // => [0, ""]
 * ```
 */
export function isNonNullish<T>(data: T): data is NonNullable<T> {
  return data !== undefined && data !== null;
}

/**
 * Checks whether a value is `null` or `undefined`.
 *
 * @example
 * ```ts
 * omitBy({ name: "Ada", phone: null, visits: 0 }, isNullish); // => { name: "Ada", visits: 0 }
 * ```
 */
export function isNullish<T>(data: T): data is OfKind<T, null | undefined> {
  return data === undefined || data === null;
}

/**
 * Checks whether a value is truthy. Unlike `Boolean`, it narrows the type in a filter.
 *
 * @example
 * ```ts
 * const isActive = false as boolean;
 * filter(["button", isActive && "active", ""], isTruthy); // => ["button"]
 * ```
 */
export function isTruthy<T>(data: T): data is Exclude<T, false | "" | 0 | 0n | null | undefined> {
  return Boolean(data);
}
