import { checkIterable, toArray } from "../../internal/iterable.js";
import {
  type CheckedOperation,
  checkCallback,
  ignoresArray,
  toStep,
} from "../../internal/operation.js";
import type { ItemCallback } from "../../internal/types.js";
import type { Visitor } from "./types.js";

const operation: CheckedOperation = {
  name: "findIndex",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, boolean>): number {
    if (Array.isArray(data)) return data.findIndex(callback);
    if (ignoresArray(callback)) return searchLazily(data, callback);
    return toArray("findIndex", data).findIndex(callback);
  },
};

function searchLazily(data: Iterable<unknown>, callback: (...args: never) => boolean): number {
  const accepts = callback as (item: unknown, index: number) => boolean;
  let index = 0;
  for (const item of checkIterable("findIndex", data)) {
    if (accepts(item, index)) return index;
    index++;
  }
  return -1;
}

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
