import { foldStage } from "../../compose/engine/stages.js";
import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import { setKey } from "../../internal/set-key.js";
import type { ItemCallback } from "../../internal/types.js";
import type { Grouped } from "./types.js";

function addOne(counts: Record<PropertyKey, unknown>, key: PropertyKey): object {
  const count = counts[key];
  // Nothing that an object inherits is a number, so this also tells own keys from inherited.
  if (typeof count === "number") counts[key] = count + 1;
  else setKey("countBy", counts, key, 1);
  return counts;
}

const operation: CheckedOperation = {
  name: "countBy",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, PropertyKey>): object {
    const items = toArray("countBy", data);
    const counts = {};
    for (let i = 0; i < items.length; i++) addOne(counts, callback(items[i], i, items));
    return counts;
  },
  arrayAt: 2,
  ends: true,
  stage: (_, array, callback: ItemCallback<unknown, PropertyKey>) =>
    foldStage({}, (counts, item, index) => addOne(counts, callback(item, index, array))),
};

/**
 * Counts the items for each key that `callback` returns. Items whose key is `undefined` go
 * under `"undefined"`, as with `Object.groupBy`. Any key is safe, including `"__proto__"`.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the item, its index and all the items.
 * @returns An object with a count under each key.
 * @throws TypeError if `data` is not iterable, or `callback` is not a function or returns one.
 * @example
 * ```ts
 * countBy([200, 404, 201], (status) => (status < 400 ? "ok" : "bad")); // => { ok: 2, bad: 1 }
 * ```
 */
export function countBy<T, Key extends PropertyKey | undefined>(
  data: Iterable<T>,
  callback: ItemCallback<T, Key>,
): Grouped<Key, number>;
export function countBy<T, Key extends PropertyKey | undefined>(
  callback: ItemCallback<T, Key>,
): (data: Iterable<T>) => Grouped<Key, number>;
export function countBy(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("countBy", b);
  return operation.run(a, b);
}
