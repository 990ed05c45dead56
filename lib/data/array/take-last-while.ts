import { plain, toArray } from "../../internal/iterable.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { ItemCallback, ItemOf } from "../../internal/types.js";
import type { BroadGuard, Filtered, Overlap, Run } from "./narrowing.js";
import type { Collection } from "./tuples.js";
import type { Guard, Visitor } from "./types.js";

/** Where the items start that `callback` accepts in a row, going back from the end. */
function trailingRun(items: readonly unknown[], callback: ItemCallback<unknown, boolean>): number {
  let start = items.length;
  while (start > 0 && callback(items[start - 1], start - 1, items)) start--;
  return start;
}

const takeLastWhileOperation: CheckedOperation = {
  name: "takeLastWhile",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, boolean>): unknown[] {
    const items = toArray("takeLastWhile", data);
    return plain(items.slice(trailingRun(items, callback)));
  },
};

const dropLastWhileOperation: CheckedOperation = {
  name: "dropLastWhile",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, boolean>): unknown[] {
    const items = toArray("dropLastWhile", data);
    return plain(items.slice(0, trailingRun(items, callback)));
  },
};

/**
 * Takes items from the end while `callback` accepts them. They keep their original order. A type
 * guard narrows the result.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the item, its index and all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * takeLastWhile([500, 200, 503, 502], (status) => status >= 500); // => [503, 502]
 * ```
 */
export function takeLastWhile<T extends Collection = never, Kept = ItemOf<T>>(
  data: T,
  callback: Guard<T, Kept>,
): Run<T, Kept>;
export function takeLastWhile<T extends Collection, Kept>(
  data: T,
  callback: BroadGuard<Kept>,
): Run<T, Overlap<T, Kept>>;
export function takeLastWhile<
  T extends Iterable<unknown> = never,
  Answer extends boolean = boolean,
>(data: T, callback: Visitor<T, Answer>): Filtered<T, Answer>;
export function takeLastWhile<T extends Collection, Kept>(
  callback: Guard<T, Kept>,
): (data: T) => Run<T, Kept>;
export function takeLastWhile<T extends Collection, Kept>(
  callback: BroadGuard<Kept>,
): (data: T) => Run<T, Overlap<T, Kept>>;
export function takeLastWhile<T extends Collection, Answer extends boolean = boolean>(
  callback: Visitor<T, Answer>,
): (data: T) => Filtered<T, Answer>;
export function takeLastWhile<T>(callback: ItemCallback<T, boolean>): (data: Iterable<T>) => T[];
export function takeLastWhile(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(takeLastWhileOperation, a);
  takeLastWhileOperation.check("takeLastWhile", b);
  return takeLastWhileOperation.run(a, b);
}

/**
 * Removes items from the end while `callback` accepts them, and returns the rest.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the item, its index and all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * dropLastWhile(["tea", "", "jam", "", ""], (line) => line === ""); // => ["tea", "", "jam"]
 * ```
 */
export function dropLastWhile<T extends Iterable<unknown> = never>(
  data: T,
  callback: Visitor<T, boolean>,
): ItemOf<T>[];
export function dropLastWhile<T extends Iterable<unknown>>(
  callback: Visitor<T, boolean>,
): (data: T) => ItemOf<T>[];
export function dropLastWhile<T>(callback: ItemCallback<T, boolean>): (data: Iterable<T>) => T[];
export function dropLastWhile(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(dropLastWhileOperation, a);
  dropLastWhileOperation.check("dropLastWhile", b);
  return dropLastWhileOperation.run(a, b);
}
