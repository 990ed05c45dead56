import { checkNonEmpty } from "./check.js";
import type { NonEmpty } from "./non-empty.js";

/**
 * Returns the first item, with no `undefined` in its type.
 *
 * @throws RangeError if the array is empty after all.
 * @example
 * ```ts
 * NonEmpty.head([4, 6]); // => 4
 * ```
 */
export function head<T extends Readonly<NonEmpty<unknown>>>(items: T): T[0];
export function head(items: unknown): unknown {
  checkNonEmpty("NonEmpty.head", items);
  return items[0];
}

/**
 * Returns the last item, with no `undefined` in its type.
 *
 * @throws RangeError if the array is empty after all.
 * @example
 * ```ts
 * NonEmpty.last([4, 6]); // => 6
 * ```
 */
export function last<T extends Readonly<NonEmpty<unknown>>>(items: T): T[number];
export function last(items: unknown): unknown {
  checkNonEmpty("NonEmpty.last", items);
  return items[items.length - 1];
}
