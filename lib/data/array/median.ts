import { toArray } from "../../internal/iterable.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { numberIn } from "./numbers.js";
import type { Collection, IfAny } from "./tuples.js";

const operation: Operation = {
  name: "median",
  run(data: Iterable<unknown>): number | undefined {
    const items = toArray("median", data);
    if (items.length === 0) return undefined;
    // A typed array sorts by value with no comparator to call, and puts NaN last.
    const sorted = new Float64Array(items.length);
    for (let i = 0; i < items.length; i++) sorted[i] = numberIn("median", items[i]);
    sorted.sort();
    if (Number.isNaN(sorted[items.length - 1])) return NaN;
    const middle = items.length >> 1;
    return items.length % 2 ? sorted[middle] : (sorted[middle - 1]! + sorted[middle]!) / 2;
  },
};

/**
 * Returns the median of the numbers. With an even count, that is the average of the two middle
 * numbers. With no items, it returns `undefined`. If any number is `NaN`, it returns `NaN`.
 *
 * @param data - An array or any other iterable.
 * @returns A number, or `undefined` if there are no items.
 * @throws TypeError if `data` is not iterable or an item is not a number.
 * @example
 * ```ts
 * median([120, 9000, 80]); // => 120
 * median([1, 2, 3, 10]); // => 2.5
 * ```
 */
export function median<T extends Collection<number>>(data: T): IfAny<T, number>;
export function median(): <T extends Collection<number>>(data: T) => IfAny<T, number>;
export function median(a?: unknown): unknown {
  return arguments.length < 1 ? toStep(operation) : operation.run(a);
}
