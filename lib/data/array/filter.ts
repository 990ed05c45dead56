import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { ItemCallback, ItemOf } from "../../internal/types.js";
import type { BroadGuard, Filtered, Overlap, Sifted } from "./narrowing.js";
import type { Collection } from "./tuples.js";
import type { Guard, Visitor } from "./types.js";

const operation: CheckedOperation = {
  name: "filter",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, boolean>): unknown[] {
    const items = toArray("filter", data);
    const kept: unknown[] = [];
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      if (callback(item, i, items)) kept.push(item);
    }
    return kept;
  },
  arrayAt: 2,
  stage(next, array, callback: ItemCallback<unknown, boolean>) {
    let index = 0;
    return (item) => (callback(item, index++, array) ? next(item) : false);
  },
};

/**
 * Keeps the items that `callback` accepts. A type guard narrows the result.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the item, its index and, if it declares a third parameter, all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * filter([120, 40, 310], (total) => total >= 100); // => [120, 310]
 * pipe(
 *   ["tea", undefined, "milk"],
 *   filter((name) => name !== undefined),
 *   map((name) => name.length),
 * ); // => [3, 4]
 * ```
 */
export function filter<T extends Collection = never, Kept = ItemOf<T>>(
  data: T,
  callback: Guard<T, Kept>,
): Sifted<T, Kept>;
export function filter<T extends Collection, Kept>(
  data: T,
  callback: BroadGuard<Kept>,
): Sifted<T, Overlap<T, Kept>>;
export function filter<T extends Collection = never, Answer extends boolean = boolean>(
  data: T,
  callback: Visitor<T, Answer>,
): Filtered<T, Answer>;
export function filter<T extends Collection, Kept>(
  callback: Guard<T, Kept>,
): (data: T) => Sifted<T, Kept>;
export function filter<T extends Collection, Kept>(
  callback: BroadGuard<Kept>,
): (data: T) => Sifted<T, Overlap<T, Kept>>;
export function filter<T extends Collection, Answer extends boolean>(
  callback: Visitor<T, Answer>,
): (data: T) => Filtered<T, Answer>;
export function filter<T>(callback: ItemCallback<T, boolean>): (data: Iterable<T>) => T[];
export function filter(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("filter", b);
  return operation.run(a, b);
}
