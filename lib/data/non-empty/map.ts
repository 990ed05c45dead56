import { callbackStep, checkCallback } from "../../internal/operation.js";
import { checkNonEmpty } from "./check.js";
import type { NonEmpty } from "./non-empty.js";

/**
 * Maps each item. The result is known to be non-empty too.
 *
 * @param callback - Gets the item and its index.
 * @throws RangeError if the array is empty after all.
 * @example
 * ```ts
 * NonEmpty.map([4, 6], (price) => price * 2); // => [8, 12]
 * ```
 */
export function map<T, U>(
  items: Readonly<NonEmpty<T>>,
  callback: (item: T, index: number) => U,
): NonEmpty<U>;
export function map<T, U>(
  callback: (item: T, index: number) => U,
): (items: Readonly<NonEmpty<T>>) => NonEmpty<U>;
export function map(items: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("NonEmpty.map", map, items);
  checkCallback("NonEmpty.map", callback);
  checkNonEmpty("NonEmpty.map", items);
  const mapped = new Array(items.length);
  for (let i = 0; i < mapped.length; i++) mapped[i] = callback(items[i], i);
  return mapped;
}
