import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { ItemCallback } from "../../internal/types.js";
import type { Collection } from "./tuples.js";
import type { Mapped, Visitor } from "./types.js";

const operation: CheckedOperation = {
  name: "map",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, unknown>): unknown[] {
    const items = toArray("map", data);
    const mapped = new Array(items.length);
    for (let i = 0; i < mapped.length; i++) mapped[i] = callback(items[i], i, items);
    return mapped;
  },
  arrayAt: 2,
  stage(next, array, callback: ItemCallback<unknown, unknown>) {
    let index = 0;
    return (item) => next(callback(item, index++, array));
  },
};

/**
 * Makes an array of what `callback` returns for each item. A tuple keeps its length.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the item, its index and, if it declares a third parameter, all the items.
 * @returns A new array with one output for each item.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * map([4, 10], (price) => price * 2); // => [8, 20]
 * pipe(
 *   new Set(["tea", "milk"]),
 *   map((name, index) => `${index + 1}. ${name}`),
 * ); // => ["1. tea", "2. milk"]
 * ```
 */
export function map<T extends Collection = never, U = unknown>(
  data: T,
  callback: Visitor<T, U>,
): Mapped<T, U>;
export function map<T extends Iterable<unknown>, U>(
  callback: Visitor<T, U>,
): (data: T) => Mapped<T, U>;
export function map<T, U>(callback: ItemCallback<T, U>): (data: Iterable<T>) => U[];
export function map(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("map", b);
  return operation.run(a, b);
}
