import { runAlone } from "../../compose/engine/stages.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { ItemCallback } from "../../internal/types.js";
import { searchStage } from "./searching.js";
import type { Visitor } from "./types.js";

const operation: CheckedOperation = {
  name: "findIndex",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, boolean>): unknown {
    if (!Array.isArray(data)) return runAlone(operation, data, callback);
    for (let i = 0; i < data.length; i++) if (callback(data[i], i, data)) return i;
    return -1;
  },
  arrayAt: 2,
  ends: true,
  stage: (_, array, callback: ItemCallback<unknown, boolean>) =>
    searchStage(callback, array, (index) => index),
};

/**
 * Returns the index of the first item that `callback` accepts, or `-1`. It reads no further.
 *
 * @param data - An array or any other iterable, which may be endless.
 * @param callback - Gets the item, its index and, if it declares a third parameter, all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * findIndex([200, 503, 500], (status) => status >= 500); // => 1
 * findIndex([200], (status) => status >= 500); // => -1
 * ```
 */
export function findIndex<T extends Iterable<unknown> = never>(
  data: T,
  callback: Visitor<T, boolean>,
): number;
export function findIndex<T extends Iterable<unknown>>(
  callback: Visitor<T, boolean>,
): (data: T) => number;
export function findIndex<T>(callback: ItemCallback<T, boolean>): (data: Iterable<T>) => number;
export function findIndex<T>(data: Iterable<T>, callback: ItemCallback<T, boolean>): number;
export function findIndex(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("findIndex", b);
  return operation.run(a, b);
}
