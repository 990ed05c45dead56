import { checkIterable, toArray } from "../../internal/iterable.js";
import { callbackStep, checkCallback } from "../../internal/operation.js";
import { none, type Option, some } from "./option.js";

/**
 * Returns the first item that passes a test, as an Option. It stops reading at that item. A
 * matching item that is `undefined` gives a `Some`, so you can tell it from no match.
 *
 * @example
 * ```ts
 * Option.find([4, 12, 30], (price) => price > 10); // => Option.some(12)
 * ```
 */
export function find<T, Kept extends T>(
  items: Iterable<T>,
  predicate: (item: T, index: number) => item is Kept,
): Option<Kept>;
export function find<T>(
  items: Iterable<T>,
  predicate: (item: T, index: number) => boolean,
): Option<T>;
export function find<T, Kept extends T>(
  predicate: (item: T, index: number) => item is Kept,
): (items: Iterable<T>) => Option<Kept>;
export function find<T>(
  predicate: (item: NoInfer<T>, index: number) => boolean,
): (items: Iterable<T>) => Option<T>;
export function find<T>(
  predicate: (item: T, index: number) => boolean,
): <Item extends T>(items: Iterable<Item>) => Option<Item>;
export function find(items: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("Option.find", find, items);
  checkCallback("Option.find", callback);
  let index = 0;
  for (const item of checkIterable("Option.find", items as Iterable<unknown>)) {
    if (callback(item, index++)) return some(item);
  }
  return none();
}

/**
 * Returns the last item that passes a test, as an Option. It searches from the end.
 *
 * @example
 * ```ts
 * Option.findLast([4, 12, 30], (price) => price > 10); // => Option.some(30)
 * ```
 */
export function findLast<T, Kept extends T>(
  items: Iterable<T>,
  predicate: (item: T, index: number) => item is Kept,
): Option<Kept>;
export function findLast<T>(
  items: Iterable<T>,
  predicate: (item: T, index: number) => boolean,
): Option<T>;
export function findLast<T, Kept extends T>(
  predicate: (item: T, index: number) => item is Kept,
): (items: Iterable<T>) => Option<Kept>;
export function findLast<T>(
  predicate: (item: NoInfer<T>, index: number) => boolean,
): (items: Iterable<T>) => Option<T>;
export function findLast<T>(
  predicate: (item: T, index: number) => boolean,
): <Item extends T>(items: Iterable<Item>) => Option<Item>;
export function findLast(items: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("Option.findLast", findLast, items);
  checkCallback("Option.findLast", callback);
  const all = toArray("Option.findLast", items as Iterable<unknown>);
  for (let index = all.length - 1; index >= 0; index--) {
    if (callback(all[index], index)) return some(all[index]);
  }
  return none();
}

/**
 * Returns the index of the first item that passes a test, as an Option. If no item passes, it
 * returns `None` instead of `-1`.
 *
 * @example
 * ```ts
 * Option.findIndex([4, 12], (price) => price > 10); // => Option.some(1)
 * Option.findIndex([4, 12], (price) => price > 99); // => Option.none()
 * ```
 */
export function findIndex<T>(
  items: Iterable<T>,
  predicate: (item: T, index: number) => boolean,
): Option<number>;
export function findIndex<T>(
  predicate: (item: T, index: number) => boolean,
): (items: Iterable<T>) => Option<number>;
export function findIndex(items: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("Option.findIndex", findIndex, items);
  checkCallback("Option.findIndex", callback);
  let index = 0;
  for (const item of checkIterable("Option.findIndex", items as Iterable<unknown>)) {
    if (callback(item, index)) return some(index);
    index++;
  }
  return none();
}
