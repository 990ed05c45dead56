import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { ItemCallback } from "../../internal/types.js";

const operation: CheckedOperation = {
  name: "flatMap",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, unknown>): unknown[] {
    const items = toArray("flatMap", data);
    const all: unknown[] = [];
    for (let i = 0; i < items.length; i++) {
      const output = callback(items[i], i, items);
      // Indexed loop: spreading into push() overflows the stack on large arrays.
      if (Array.isArray(output)) for (let j = 0; j < output.length; j++) all.push(output[j]);
      else all.push(output);
    }
    return all;
  },
  arrayAt: 2,
  stage(next, array, callback: ItemCallback<unknown, unknown>) {
    let index = 0;
    return (item) => {
      const output = callback(item, index++, array);
      if (!Array.isArray(output)) return next(output);
      for (let j = 0; j < output.length; j++) if (next(output[j])) return true;
      return false;
    };
  },
};

/**
 * Maps each item to an array and joins those arrays. Any other output, including a Set or a string,
 * is kept as one item, as in `Array.prototype.flatMap`.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the item, its index and, if it declares a third parameter, all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * const orders = [{ lines: ["tea", "milk"] }, { lines: ["jam"] }];
 * flatMap(orders, (order) => order.lines); // => ["tea", "milk", "jam"]
 * ```
 */
export function flatMap<T, U>(data: Iterable<T>, callback: ItemCallback<T, readonly U[] | U>): U[];
export function flatMap<T, U>(
  callback: ItemCallback<T, readonly U[] | U>,
): (data: Iterable<T>) => U[];
export function flatMap(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("flatMap", b);
  return operation.run(a, b);
}
