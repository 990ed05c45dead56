import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { AsArray, ItemCallback } from "../../internal/types.js";
import type { Visitor } from "./types.js";

const operation: CheckedOperation = {
  name: "forEach",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, void>): readonly unknown[] {
    const items = toArray("forEach", data);
    for (let i = 0; i < items.length; i++) callback(items[i], i, items);
    return items;
  },
  arrayAt: 2,
  stage(next, array, callback: ItemCallback<unknown, void>) {
    let index = 0;
    return (item) => {
      callback(item, index++, array);
      return next(item);
    };
  },
};

/**
 * Calls `callback` for each item. The callback is not awaited. In a pipe, the items are passed on
 * unchanged. If a later step stops the pipe early, the callback sees only the items that were read
 * before that.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the item, its index and, if it declares a third parameter, all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * const seen: number[] = [];
 * pipe(
 *   [10, 20, 30],
 *   forEach((total) => seen.push(total)),
 *   take(2),
 * ); // => [10, 20]
 * seen; // => [10, 20]
 * ```
 */
export function forEach<T extends Iterable<unknown> = never>(
  data: T,
  callback: Visitor<T, void>,
): void;
export function forEach<T extends Iterable<unknown>>(
  callback: Visitor<T, void>,
): (data: T) => AsArray<T>;
export function forEach<T>(
  callback: ItemCallback<T, void>,
): <Data extends Iterable<T>>(data: Data) => AsArray<Data>;
export function forEach(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("forEach", b);
  return operation.run(a, b);
}
