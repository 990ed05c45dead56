import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { ItemCallback, ItemOf } from "../../internal/types.js";
import type { Answered, BroadGuard, Found, Overlap } from "./narrowing.js";
import type { Collection, Last, Reversed } from "./tuples.js";
import type { Guard, Visitor } from "./types.js";

function lastMatch(items: readonly unknown[], callback: ItemCallback<unknown, boolean>): number {
  let index = items.length - 1;
  while (index >= 0 && !callback(items[index], index, items)) index--;
  return index;
}

const findLastOperation: CheckedOperation = {
  name: "findLast",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, boolean>): unknown {
    const items = toArray("findLast", data);
    const index = lastMatch(items, callback);
    return index < 0 ? undefined : items[index];
  },
};

const findLastIndexOperation: CheckedOperation = {
  name: "findLastIndex",
  check: checkCallback,
  run: (data: Iterable<unknown>, callback: ItemCallback<unknown, boolean>): number =>
    lastMatch(toArray("findLastIndex", data), callback),
};

/**
 * Returns the last item that `callback` accepts, or `undefined`. It searches from the end.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the item, its index and all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * findLast([503, 500, 200], (status) => status >= 500); // => 500
 * ```
 */
export function findLast<T extends Collection = never, Kept = ItemOf<T>>(
  data: T,
  callback: Guard<T, Kept>,
): Found<Reversed<T>, Kept>;
export function findLast<T extends Collection, Kept>(
  data: T,
  callback: BroadGuard<Kept>,
): Found<Reversed<T>, Overlap<T, Kept>>;
export function findLast<T extends Collection = never, Answer extends boolean = boolean>(
  data: T,
  callback: Visitor<T, Answer>,
): Answered<T, Answer, Last<T>>;
export function findLast<T extends Collection, Kept>(
  callback: Guard<T, Kept>,
): (data: T) => Found<Reversed<T>, Kept>;
export function findLast<T extends Collection, Kept>(
  callback: BroadGuard<Kept>,
): (data: T) => Found<Reversed<T>, Overlap<T, Kept>>;
export function findLast<T extends Collection, Answer extends boolean>(
  callback: Visitor<T, Answer>,
): (data: T) => Answered<T, Answer, Last<T>>;
export function findLast<T>(
  callback: ItemCallback<T, boolean>,
): (data: Iterable<T>) => T | undefined;
export function findLast(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(findLastOperation, a);
  findLastOperation.check("findLast", b);
  return findLastOperation.run(a, b);
}

/**
 * Returns the index of the last item that `callback` accepts, or `-1`. It searches from the end.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the item, its index and all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * findLastIndex([503, 500, 200], (status) => status >= 500); // => 1
 * ```
 */
export function findLastIndex<T extends Iterable<unknown> = never>(
  data: T,
  callback: Visitor<T, boolean>,
): number;
export function findLastIndex<T extends Iterable<unknown>>(
  callback: Visitor<T, boolean>,
): (data: T) => number;
export function findLastIndex<T>(callback: ItemCallback<T, boolean>): (data: Iterable<T>) => number;
export function findLastIndex<T>(data: Iterable<T>, callback: ItemCallback<T, boolean>): number;
export function findLastIndex(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(findLastIndexOperation, a);
  findLastIndexOperation.check("findLastIndex", b);
  return findLastIndexOperation.run(a, b);
}
