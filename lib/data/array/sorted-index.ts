import { toArray } from "../../internal/iterable.js";
import {
  type CheckedOperation,
  checkCallback,
  type Operation,
  toStep,
} from "../../internal/operation.js";
import type { ItemCallback } from "../../internal/types.js";
import { type Comparable, checkSortKey, type SortKey } from "./order-rules.js";

/** The index is `undefined` for the item that is being placed. */
type KeyOf<T> = (item: T, index: number | undefined, data: readonly T[]) => SortKey;

/** The first index whose item `isBefore` rejects, by binary search. */
function bisect<T>(items: readonly T[], isBefore: ItemCallback<T, boolean>): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(items[middle]!, middle, items)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Places an item before its equals, or after them. With no callback, items are their own keys. */
function place(
  name: string,
  data: Iterable<Comparable>,
  item: Comparable,
  keyOf: KeyOf<Comparable> | undefined,
  afterEquals: boolean,
): number {
  const items = toArray(name, data);
  const key = keyOf ? checkSortKey(name, keyOf(item, undefined, items)) : (item ?? NaN);
  // Missing keys are at the end, as `sortBy` leaves them.
  const isMissing = !(key <= key);
  if (isMissing && afterEquals) return items.length;
  // The loop of bisect() again: a closure would cost more than the whole search.
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const met = (keyOf ? keyOf(items[middle]!, middle, items) : items[middle]) ?? NaN;
    if (isMissing ? met <= met : afterEquals ? met <= key : met < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

function checkKeyOf(name: string, _: unknown, callback: unknown): void {
  checkCallback(name, callback);
}

const sortedIndexOperation: Operation = {
  name: "sortedIndex",
  run: (data: Iterable<Comparable>, item: Comparable): number =>
    place("sortedIndex", data, item, undefined, false),
};

const sortedLastIndexOperation: Operation = {
  name: "sortedLastIndex",
  run: (data: Iterable<Comparable>, item: Comparable): number =>
    place("sortedLastIndex", data, item, undefined, true),
};

const sortedIndexByOperation: CheckedOperation = {
  name: "sortedIndexBy",
  check: checkKeyOf,
  run: (data: Iterable<Comparable>, item: Comparable, callback: KeyOf<Comparable>): number =>
    place("sortedIndexBy", data, item, callback, false),
};

const sortedLastIndexByOperation: CheckedOperation = {
  name: "sortedLastIndexBy",
  check: checkKeyOf,
  run: (data: Iterable<Comparable>, item: Comparable, callback: KeyOf<Comparable>): number =>
    place("sortedLastIndexBy", data, item, callback, true),
};

const sortedIndexWithOperation: CheckedOperation = {
  name: "sortedIndexWith",
  check: checkCallback,
  run: (data: Iterable<unknown>, callback: ItemCallback<unknown, boolean>): number =>
    bisect(toArray("sortedIndexWith", data), callback),
};

/**
 * Finds the first index at which `item` can be inserted into a sorted array, so that it stays
 * sorted. That index is before any equal items. It uses binary search. Missing items belong at the
 * end, as in {@link sortBy}.
 *
 * @param data - An array or any other iterable, in ascending order.
 * @throws TypeError if `data` is not iterable.
 * @example
 * ```ts
 * sortedIndex([10, 20, 20, 30], 20); // => 1
 * ```
 */
export function sortedIndex<T>(data: Iterable<T>, item: T): number;
export function sortedIndex<T>(item: T): (data: Iterable<T>) => number;
export function sortedIndex(a: unknown, b?: unknown): unknown {
  return arguments.length < 2 ? toStep(sortedIndexOperation, a) : sortedIndexOperation.run(a, b);
}

/**
 * Finds the last index at which `item` can be inserted into a sorted array, so that it stays
 * sorted. That index is after any equal items. It uses binary search.
 *
 * @param data - An array or any other iterable, in ascending order.
 * @throws TypeError if `data` is not iterable.
 * @example
 * ```ts
 * sortedLastIndex([10, 20, 20, 30], 20); // => 3
 * ```
 */
export function sortedLastIndex<T>(data: Iterable<T>, item: T): number;
export function sortedLastIndex<T>(item: T): (data: Iterable<T>) => number;
export function sortedLastIndex(a: unknown, b?: unknown): unknown {
  return arguments.length < 2
    ? toStep(sortedLastIndexOperation, a)
    : sortedLastIndexOperation.run(a, b);
}

/**
 * Finds the first index at which an item can be inserted into an array that is sorted by a key. It
 * otherwise works like {@link sortedIndex}.
 *
 * @param data - An array or any other iterable, in ascending order of the key.
 * @param callback - Gets an item, its index (`undefined` for `item` itself) and all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * sortedIndexBy([{ at: 1 }, { at: 5 }], { at: 5 }, (event) => event.at); // => 1
 * ```
 */
export function sortedIndexBy<T>(data: Iterable<T>, item: T, callback: KeyOf<T>): number;
export function sortedIndexBy<T>(item: T, callback: KeyOf<T>): (data: Iterable<T>) => number;
export function sortedIndexBy(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return toStep(sortedIndexByOperation, a, b);
  sortedIndexByOperation.check("sortedIndexBy", b, c);
  return sortedIndexByOperation.run(a, b, c);
}

/**
 * Finds the last index at which an item can be inserted into an array that is sorted by a key. It
 * otherwise works like {@link sortedLastIndex}.
 *
 * @param data - An array or any other iterable, in ascending order of the key.
 * @param callback - Gets an item, its index (`undefined` for `item` itself) and all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * sortedLastIndexBy([{ at: 1 }, { at: 5 }], { at: 5 }, (event) => event.at); // => 2
 * ```
 */
export function sortedLastIndexBy<T>(data: Iterable<T>, item: T, callback: KeyOf<T>): number;
export function sortedLastIndexBy<T>(item: T, callback: KeyOf<T>): (data: Iterable<T>) => number;
export function sortedLastIndexBy(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return toStep(sortedLastIndexByOperation, a, b);
  sortedLastIndexByOperation.check("sortedLastIndexBy", b, c);
  return sortedLastIndexByOperation.run(a, b, c);
}

/**
 * Finds the index of the first item that `callback` rejects, using binary search. If there is no
 * such item, it returns the length.
 *
 * @param data - An array or any other iterable, in which all the accepted items come first.
 * @param callback - Gets the item, its index and all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * sortedIndexWith([90, 70, 40, 10], (score) => score >= 50); // => 2
 * ```
 */
export function sortedIndexWith<T>(data: Iterable<T>, callback: ItemCallback<T, boolean>): number;
export function sortedIndexWith<T>(
  callback: ItemCallback<T, boolean>,
): (data: Iterable<T>) => number;
export function sortedIndexWith(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(sortedIndexWithOperation, a);
  sortedIndexWithOperation.check("sortedIndexWith", b);
  return sortedIndexWithOperation.run(a, b);
}
