import { runAlone } from "../../compose/engine/stages.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { ItemCallback, ItemOf } from "../../internal/types.js";
import type { Answered, BroadGuard, Found, Overlap } from "./narrowing.js";
import { searchStage } from "./searching.js";
import type { Collection, First } from "./tuples.js";
import type { Guard, Visitor } from "./types.js";

const operation: CheckedOperation = {
  name: "find",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, boolean>): unknown {
    if (!Array.isArray(data)) return runAlone(operation, data, callback);
    for (let i = 0; i < data.length; i++) {
      const item = data[i];
      if (callback(item, i, data)) return item;
    }
    return undefined;
  },
  arrayAt: 2,
  ends: true,
  stage: (_, array, callback: ItemCallback<unknown, boolean>) =>
    searchStage(callback, array, (_index, item) => item),
};

/**
 * Returns the first item that `callback` accepts, or `undefined`. It then stops reading. In a pipe,
 * it also stops the earlier steps.
 *
 * @param data - An array or any other iterable, which may be endless.
 * @param callback - Gets the item, its index and, if it declares a third parameter, all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * find([200, 200, 503, 500], (status) => status >= 500); // => 503
 * find([200], (status) => status >= 500); // => undefined
 * ```
 */
export function find<T extends Collection = never, Kept = ItemOf<T>>(
  data: T,
  callback: Guard<T, Kept>,
): Found<T, Kept>;
export function find<T extends Collection, Kept>(
  data: T,
  callback: BroadGuard<Kept>,
): Found<T, Overlap<T, Kept>>;
export function find<T extends Collection = never, Answer extends boolean = boolean>(
  data: T,
  callback: Visitor<T, Answer>,
): Answered<T, Answer, First<T>>;
export function find<T extends Collection, Kept>(
  callback: Guard<T, Kept>,
): (data: T) => Found<T, Kept>;
export function find<T extends Collection, Kept>(
  callback: BroadGuard<Kept>,
): (data: T) => Found<T, Overlap<T, Kept>>;
export function find<T extends Collection, Answer extends boolean>(
  callback: Visitor<T, Answer>,
): (data: T) => Answered<T, Answer, First<T>>;
export function find<T>(callback: ItemCallback<T, boolean>): (data: Iterable<T>) => T | undefined;
export function find(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("find", b);
  return operation.run(a, b);
}
