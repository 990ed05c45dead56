import { runAlone } from "../../compose/engine/stages.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { ItemCallback } from "../../internal/types.js";
import { searchStage } from "./searching.js";
import type { Visitor } from "./types.js";

const someOperation: CheckedOperation = {
  name: "some",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, boolean>): unknown {
    if (!Array.isArray(data)) return runAlone(someOperation, data, callback);
    for (let i = 0; i < data.length; i++) if (callback(data[i], i, data)) return true;
    return false;
  },
  arrayAt: 2,
  ends: true,
  stage: (_, array, callback: ItemCallback<unknown, boolean>) =>
    searchStage(callback, array, (index) => index >= 0),
};

const everyOperation: CheckedOperation = {
  name: "every",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, boolean>): unknown {
    if (!Array.isArray(data)) return runAlone(everyOperation, data, callback);
    for (let i = 0; i < data.length; i++) if (!callback(data[i], i, data)) return false;
    return true;
  },
  arrayAt: 2,
  ends: true,
  stage: (_, array, callback: ItemCallback<unknown, boolean>) =>
    searchStage(
      (item, index, all) => !callback(item, index, all),
      array,
      (index) => index < 0,
    ),
};

/**
 * Checks whether `callback` accepts at least one item. With no items, it returns `false`. It stops
 * at the first accepted item. In a pipe, it also stops the earlier steps.
 *
 * @param data - An array or any other iterable, which may be endless.
 * @param callback - Gets the item, its index and, if it declares a third parameter, all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * some([200, 503], (status) => status >= 500); // => true
 * ```
 */
export function some<T extends Iterable<unknown> = never>(
  data: T,
  callback: Visitor<T, boolean>,
): boolean;
export function some<T extends Iterable<unknown>>(
  callback: Visitor<T, boolean>,
): (data: T) => boolean;
export function some<T>(callback: ItemCallback<T, boolean>): (data: Iterable<T>) => boolean;
export function some(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(someOperation, a);
  someOperation.check("some", b);
  return someOperation.run(a, b);
}

/**
 * Checks whether `callback` accepts every item. With no items, it returns `true`. It stops at the
 * first rejected item. In a pipe, it also stops the earlier steps. When called data first with a
 * type guard, it narrows the array's type.
 *
 * @param data - An array or any other iterable, which may be endless.
 * @param callback - Gets the item, its index and, if it declares a third parameter, all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * every([200, 204], (status) => status < 300); // => true
 * every([200, 503], (status) => status < 300); // => false
 * ```
 */
export function every<T, Kept extends T>(
  data: readonly T[],
  callback: (item: T, index: number, data: readonly T[]) => item is Kept,
): data is readonly Kept[];
export function every<T extends Iterable<unknown> = never>(
  data: T,
  callback: Visitor<T, boolean>,
): boolean;
export function every<T extends Iterable<unknown>>(
  callback: Visitor<T, boolean>,
): (data: T) => boolean;
export function every<T>(callback: ItemCallback<T, boolean>): (data: Iterable<T>) => boolean;
export function every(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(everyOperation, a);
  everyOperation.check("every", b);
  return everyOperation.run(a, b);
}
