import type { OfKind } from "./types.js";

/**
 * Checks whether a value is a string. A `String` object is not.
 *
 * @example
 * ```ts
 * filter(["tea", 4, null], isString); // => ["tea"]
 * ```
 */
export function isString<T>(data: T): data is OfKind<T, string> {
  return typeof data === "string";
}

/**
 * Checks whether a value is a number other than `NaN`. Infinite values count as numbers.
 *
 * @example
 * ```ts
 * filter([4, "4", Number.NaN], isNumber); // => [4]
 * ```
 */
export function isNumber<T>(data: T): data is OfKind<T, number> {
  return typeof data === "number" && !Number.isNaN(data);
}

/**
 * Checks whether a value is a bigint.
 *
 * @example
 * ```ts
 * filter([4n, 4], isBigInt); // => [4n]
 * ```
 */
export function isBigInt<T>(data: T): data is OfKind<T, bigint> {
  return typeof data === "bigint";
}

/**
 * Checks whether a value is `true` or `false`.
 *
 * @example
 * ```ts
 * filter([false, 0, "true"], isBoolean); // => [false]
 * ```
 */
export function isBoolean<T>(data: T): data is OfKind<T, boolean> {
  return typeof data === "boolean";
}

/**
 * Checks whether a value is a symbol.
 *
 * @example
 * ```ts
 * isSymbol(Symbol.iterator); // => true
 * isSymbol("iterator"); // => false
 * ```
 */
export function isSymbol<T>(data: T): data is OfKind<T, symbol> {
  return typeof data === "symbol";
}
