import { foldStage } from "../../compose/engine/stages.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { ItemCallback, NonEmptyArray } from "../../internal/types.js";
import { addToGroup, group } from "./grouping.js";
import type { Grouped } from "./types.js";

const operation: CheckedOperation = {
  name: "groupBy",
  check: checkCallback,
  run: (data: Iterable<unknown>, callback: ItemCallback<unknown, PropertyKey>): object =>
    group("groupBy", data, callback),
  arrayAt: 2,
  ends: true,
  stage: (_, array, callback: ItemCallback<unknown, PropertyKey>) =>
    foldStage({}, (groups, item, index) =>
      addToGroup("groupBy", groups, callback(item, index, array), item),
    ),
};

/**
 * Groups items into arrays by the key that `callback` returns. Items whose key is `undefined` go
 * under `"undefined"`, as with `Object.groupBy`. Any key is safe, including `"__proto__"`.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the item, its index and all the items.
 * @returns An object with a non-empty array of items under each key.
 * @throws TypeError if `data` is not iterable, or `callback` is not a function or returns one.
 * @example
 * ```ts
 * const statuses = [200, 404, 201];
 * groupBy(statuses, (status) => (status < 400 ? "ok" : "bad")); // => { ok: [200, 201], bad: [404] }
 * ```
 */
export function groupBy<T, Key extends PropertyKey | undefined = PropertyKey>(
  callback: ItemCallback<T, Key>,
): (data: Iterable<T>) => Grouped<Key, NonEmptyArray<T>>;
export function groupBy<T, Key extends PropertyKey | undefined = PropertyKey>(
  data: Iterable<T>,
  callback: ItemCallback<T, Key>,
): Grouped<Key, NonEmptyArray<T>>;
export function groupBy<T, Key extends PropertyKey | undefined = PropertyKey>(
  callback: ItemCallback<T, Key>,
): (data: Iterable<T>) => Grouped<Key, NonEmptyArray<T>>;
export function groupBy(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("groupBy", b);
  return operation.run(a, b);
}
