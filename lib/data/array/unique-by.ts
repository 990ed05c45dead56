import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { ItemCallback, ItemOf } from "../../internal/types.js";
import type { Collection } from "./tuples.js";
import type { Thinned, Visitor } from "./types.js";
import { addIfNew } from "./unique.js";

type Equality<T> = (item: T, earlier: T) => boolean;

const uniqueByOperation: CheckedOperation = {
  name: "uniqueBy",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, unknown>): unknown[] {
    const items = toArray("uniqueBy", data);
    const seen = new Set<unknown>();
    const kept: unknown[] = [];
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      if (addIfNew(seen, callback(item, i, items))) kept.push(item);
    }
    return kept;
  },
  arrayAt: 2,
  stage(next, array, callback: ItemCallback<unknown, unknown>) {
    const seen = new Set<unknown>();
    let index = 0;
    return (item) => addIfNew(seen, callback(item, index++, array)) && next(item);
  },
};

function isNew(items: readonly unknown[], index: number, callback: Equality<unknown>): boolean {
  const item = items[index];
  for (let i = 0; i < index; i++) if (callback(item, items[i])) return false;
  return true;
}

const uniqueWithOperation: CheckedOperation = {
  name: "uniqueWith",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: Equality<unknown>): unknown[] {
    const items = toArray("uniqueWith", data);
    const kept: unknown[] = [];
    for (let i = 0; i < items.length; i++) if (isNew(items, i, callback)) kept.push(items[i]);
    return kept;
  },
  stage(next, _, callback: Equality<unknown>) {
    const seen: unknown[] = [];
    return (item) => {
      seen.push(item);
      return isNew(seen, seen.length - 1, callback) && next(item);
    };
  },
};

/**
 * Removes duplicates by the key that `callback` returns. The first item for each key is kept. Keys
 * are compared as in a `Set`.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the item, its index and, if it declares a third parameter, all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * uniqueBy(["Ada", "bo", "ADA"], (name) => name.toLowerCase()); // => ["Ada", "bo"]
 * ```
 */
export function uniqueBy<T extends Collection = never>(
  data: T,
  callback: Visitor<T, unknown>,
): Thinned<T>;
export function uniqueBy<T extends Collection>(
  callback: Visitor<T, unknown>,
): (data: T) => Thinned<T>;
export function uniqueBy<T>(callback: ItemCallback<T, unknown>): (data: Iterable<T>) => T[];
export function uniqueBy(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(uniqueByOperation, a);
  uniqueByOperation.check("uniqueBy", b);
  return uniqueByOperation.run(a, b);
}

/**
 * Removes duplicates, using your own comparison. An item is removed if it equals any earlier item,
 * even one that was itself removed. It compares pairs, so it takes quadratic time. If the items
 * have a key, use {@link uniqueBy}.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets an item and an earlier one, and says whether they are equal.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * uniqueWith([1.01, 2.5, 1.02], (a, b) => Math.abs(a - b) < 0.1); // => [1.01, 2.5]
 * ```
 */
export function uniqueWith<T extends Collection>(
  data: T,
  callback: Equality<ItemOf<T>>,
): Thinned<T>;
export function uniqueWith<T extends Iterable<unknown>>(
  callback: Equality<ItemOf<T>>,
): (data: T) => Thinned<T>;
export function uniqueWith<T>(callback: Equality<T>): (data: Iterable<T>) => T[];
export function uniqueWith(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(uniqueWithOperation, a);
  uniqueWithOperation.check("uniqueWith", b);
  return uniqueWithOperation.run(a, b);
}
