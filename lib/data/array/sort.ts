import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { ItemOf } from "../../internal/types.js";
import { copyOf } from "./reading.js";
import type { Collection } from "./tuples.js";
import type { Reordered } from "./types.js";

type Comparator<T> = (a: T, b: T) => number;

const operation: CheckedOperation = {
  name: "sort",
  check: checkCallback,
  run: (data: Iterable<unknown>, callback: Comparator<unknown>): unknown[] =>
    copyOf("sort", data).sort(callback),
};

/**
 * Sorts a copy with a comparator. The sort is stable, and `undefined` items go last. To sort by
 * keys, {@link sortBy} is shorter.
 *
 * @param data - An array or any other iterable.
 * @param callback - Returns a negative number if `a` goes first, a positive one if `b` does, and 0
 *   for a tie.
 * @returns A new array with the items in order.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * sort(["Zoe", "Émile", "ada"], new Intl.Collator("en").compare); // => ["ada", "Émile", "Zoe"]
 * ```
 */
export function sort<T extends Collection>(data: T, callback: Comparator<ItemOf<T>>): Reordered<T>;
export function sort<T extends Iterable<unknown>>(
  callback: Comparator<ItemOf<T>>,
): (data: T) => Reordered<T>;
export function sort<T>(callback: Comparator<T>): (data: Iterable<T>) => T[];
export function sort(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("sort", b);
  return operation.run(a, b);
}
