import { checkFunction } from "../../internal/check.js";

/**
 * Negates a predicate. The negation of a type guard is also a type guard.
 *
 * @param predicate - Gets the value alone, without an index.
 * @throws TypeError if `predicate` is not a function.
 * @example
 * ```ts
 * filter(["tea", 4, "jam"], isNot(isString)); // => [4]
 * ```
 */
export function isNot<T, Passing extends T>(
  predicate: (data: T) => data is Passing,
): (data: T) => data is Exclude<T, Passing>;
export function isNot<T>(predicate: (data: T) => boolean): (data: T) => boolean;
export function isNot(predicate: (data: unknown) => boolean): (data: unknown) => boolean {
  checkFunction("isNot", "predicate", predicate);
  return function (this: unknown, data) {
    return !predicate.call(this, data);
  };
}
