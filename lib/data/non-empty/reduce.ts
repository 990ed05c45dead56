import { callbackStep, checkCallback } from "../../internal/operation.js";
import { checkNonEmpty } from "./check.js";
import type { NonEmpty } from "./non-empty.js";

/**
 * Reduces the items to one value. It starts from the first item, so it needs no initial value.
 *
 * @param callback - Gets the result so far, the item and its index, from 1 on.
 * @throws RangeError if the array is empty after all.
 * @example
 * ```ts
 * NonEmpty.reduce([4, 9, 6], (highest, price) => Math.max(highest, price)); // => 9
 * ```
 */
export function reduce<T>(
  items: Readonly<NonEmpty<T>>,
  callback: (result: T, item: T, index: number) => T,
): T;
export function reduce<T>(
  callback: (result: T, item: T, index: number) => T,
): (items: Readonly<NonEmpty<T>>) => T;
export function reduce(items: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("NonEmpty.reduce", reduce, items);
  checkCallback("NonEmpty.reduce", callback);
  checkNonEmpty("NonEmpty.reduce", items);
  let result = items[0];
  for (let i = 1; i < items.length; i++) result = callback(result, items[i], i);
  return result;
}
