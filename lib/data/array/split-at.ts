import { plain, toArray } from "../../internal/iterable.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { ItemCallback, ItemOf } from "../../internal/types.js";
import { checkIndex, countBeside } from "./count.js";
import type { Visitor } from "./types.js";

/** A pipe infers `T` from the last signature. A direct call takes the first, and keeps its data's type. */
type Splitter<T> = {
  <Data extends T>(data: Data): [ItemOf<Data>[], ItemOf<Data>[]];
  (data: T): [ItemOf<T>[], ItemOf<T>[]];
};

const splitAtOperation: CheckedOperation = {
  name: "splitAt",
  check: checkIndex,
  run(data: Iterable<unknown>, index: number): unknown[][] {
    const items = toArray("splitAt", data);
    const cut = index < 0 ? countBeside(items.length, -index) : index;
    return [plain(items.slice(0, cut)), plain(items.slice(cut))];
  },
};

const splitWhenOperation: CheckedOperation = {
  name: "splitWhen",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, boolean>): unknown[][] {
    const items = toArray("splitWhen", data);
    let cut = 0;
    while (cut < items.length && !callback(items[cut], cut, items)) cut++;
    return [plain(items.slice(0, cut)), plain(items.slice(cut))];
  },
};

/**
 * Splits items into two arrays at `index`. The item at `index` starts the second array.
 *
 * @param data - An array or any other iterable.
 * @param index - Counts from 0, or back from the end if it is negative.
 * @throws TypeError if `data` is not iterable or `index` is not a number.
 * @example
 * ```ts
 * splitAt(["ada", "bo", "cy"], 1); // => [["ada"], ["bo", "cy"]]
 * pipe(["ada", "bo", "cy"], splitAt(-1)); // => [["ada", "bo"], ["cy"]]
 * ```
 */
export function splitAt<T extends Iterable<unknown>>(
  data: T,
  index: number,
): [ItemOf<T>[], ItemOf<T>[]];
export function splitAt(
  index: number,
): <T extends Iterable<unknown>>(data: T) => [ItemOf<T>[], ItemOf<T>[]];
export function splitAt<T>(data: Iterable<T>, index: number): [T[], T[]];
export function splitAt<T>(index: number): (data: Iterable<T>) => [T[], T[]];
export function splitAt(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(splitAtOperation, a);
  splitAtOperation.check("splitAt", b);
  return splitAtOperation.run(a, b);
}

/**
 * Splits items into two arrays at the first item that `callback` accepts. That item starts the
 * second array. If there is no such item, the second array is empty.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the item, its index and all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * splitWhen(["-v", "--", "a.txt"], (word) => word === "--"); // => [["-v"], ["--", "a.txt"]]
 * ```
 */
export function splitWhen<T extends Iterable<unknown> = never>(
  data: T,
  callback: Visitor<T, boolean>,
): [ItemOf<T>[], ItemOf<T>[]];
export function splitWhen<T extends Iterable<unknown>>(callback: Visitor<T, boolean>): Splitter<T>;
export function splitWhen<T>(callback: ItemCallback<T, boolean>): (data: Iterable<T>) => [T[], T[]];
export function splitWhen<T>(data: Iterable<T>, callback: ItemCallback<T, boolean>): [T[], T[]];
export function splitWhen(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(splitWhenOperation, a);
  splitWhenOperation.check("splitWhen", b);
  return splitWhenOperation.run(a, b);
}
