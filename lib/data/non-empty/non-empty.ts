import { fail } from "../../internal/check.js";
import { checkIterable } from "../../internal/iterable.js";
import type { NonEmptyArray } from "../../internal/types.js";
import { none, type Option, some } from "../../outcome/option/option.js";

/**
 * An array with at least one item, so that its first item is never `undefined`.
 *
 * @example
 * ```ts
 * const recipients: NonEmpty<string> = ["ada@example.com"];
 * ```
 */
export type NonEmpty<T> = NonEmptyArray<T>;

/**
 * Checks whether an array has an item. If so, it is typed as non-empty.
 *
 * @example
 * ```ts
 * const prices: number[] = [4, 6];
 * NonEmpty.isNonEmpty(prices) && NonEmpty.head(prices); // => 4
 * ```
 */
export function isNonEmpty<T>(items: T[]): items is NonEmpty<T>;
export function isNonEmpty<T>(items: readonly T[]): items is Readonly<NonEmpty<T>>;
export function isNonEmpty(items: readonly unknown[]): boolean {
  if (!Array.isArray(items)) fail("NonEmpty.isNonEmpty", "data", "an array", items);
  return items.length > 0;
}

/**
 * Copies an iterable into a new non-empty array, and returns it as an Option. An empty iterable
 * gives `None`.
 *
 * @example
 * ```ts
 * NonEmpty.from(new Set([4, 6])); // => { some: true, value: [4, 6] }
 * NonEmpty.from([]); // => { some: false }
 * ```
 */
export function from<T>(items: Iterable<T>): Option<NonEmpty<T>> {
  const all = [...checkIterable("NonEmpty.from", items)];
  return isNonEmpty(all) ? some(all) : none();
}
