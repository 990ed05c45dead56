import { runAlone } from "../../compose/engine/stages.js";
import { plain, toArray } from "../../internal/iterable.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { ItemCallback, ItemOf } from "../../internal/types.js";
import type { BroadGuard, Filtered, Overlap, Run } from "./narrowing.js";
import type { Collection } from "./tuples.js";
import type { Guard, Visitor } from "./types.js";

/** How many items in a row, from the start, `callback` accepts. */
function leadingRun(items: readonly unknown[], callback: ItemCallback<unknown, boolean>): number {
  let end = 0;
  while (end < items.length && callback(items[end], end, items)) end++;
  return end;
}

const takeWhileOperation: CheckedOperation = {
  name: "takeWhile",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, boolean>): unknown {
    if (!Array.isArray(data)) return runAlone(takeWhileOperation, data, callback);
    return plain(data.slice(0, leadingRun(data, callback)));
  },
  arrayAt: 2,
  stage(next, array, callback: ItemCallback<unknown, boolean>) {
    let index = 0;
    return (item) => !callback(item, index++, array) || next(item);
  },
};

const dropWhileOperation: CheckedOperation = {
  name: "dropWhile",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, boolean>): unknown[] {
    const items = toArray("dropWhile", data);
    return plain(items.slice(leadingRun(items, callback)));
  },
  arrayAt: 2,
  stage(next, array, callback: ItemCallback<unknown, boolean>) {
    let index = 0;
    let dropping = true;
    return (item) => {
      dropping &&= callback(item, index++, array);
      return !dropping && next(item);
    };
  },
};

/**
 * Takes items from the start while `callback` accepts them. It stops reading at the first rejected
 * item. In a pipe, it also stops the earlier steps. A type guard narrows the result.
 *
 * @param data - An array or any other iterable, which may be endless.
 * @param callback - Gets the item, its index and, if it declares a third parameter, all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * takeWhile(["Host: a", "Accept: b", "", "body"], (line) => line !== ""); // => ["Host: a", "Accept: b"]
 * ```
 */
export function takeWhile<T extends Collection = never, Kept = ItemOf<T>>(
  data: T,
  callback: Guard<T, Kept>,
): Run<T, Kept>;
export function takeWhile<T extends Collection, Kept>(
  data: T,
  callback: BroadGuard<Kept>,
): Run<T, Overlap<T, Kept>>;
export function takeWhile<T extends Collection = never, Answer extends boolean = boolean>(
  data: T,
  callback: Visitor<T, Answer>,
): Filtered<T, Answer>;
export function takeWhile<T extends Collection, Kept>(
  callback: Guard<T, Kept>,
): (data: T) => Run<T, Kept>;
export function takeWhile<T extends Collection, Kept>(
  callback: BroadGuard<Kept>,
): (data: T) => Run<T, Overlap<T, Kept>>;
export function takeWhile<T extends Collection, Answer extends boolean = boolean>(
  callback: Visitor<T, Answer>,
): (data: T) => Filtered<T, Answer>;
export function takeWhile<T>(callback: ItemCallback<T, boolean>): (data: Iterable<T>) => T[];
export function takeWhile(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(takeWhileOperation, a);
  takeWhileOperation.check("takeWhile", b);
  return takeWhileOperation.run(a, b);
}

/**
 * Skips items from the start while `callback` accepts them, and returns the rest. Items after the
 * first rejected one are not tested.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the item, its index and, if it declares a third parameter, all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * dropWhile(["# prices", "tea,4", "# end"], (line) => line.startsWith("#")); // => ["tea,4", "# end"]
 * ```
 */
export function dropWhile<T extends Iterable<unknown> = never>(
  data: T,
  callback: Visitor<T, boolean>,
): ItemOf<T>[];
export function dropWhile<T extends Iterable<unknown>>(
  callback: Visitor<T, boolean>,
): (data: T) => ItemOf<T>[];
export function dropWhile<T>(callback: ItemCallback<T, boolean>): (data: Iterable<T>) => T[];
export function dropWhile(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(dropWhileOperation, a);
  dropWhileOperation.check("dropWhile", b);
  return dropWhileOperation.run(a, b);
}
