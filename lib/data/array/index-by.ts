import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import { setKey } from "../../internal/set-key.js";
import type { ItemCallback } from "../../internal/types.js";
import type { PartialRecord } from "./types.js";

const operation: CheckedOperation = {
  name: "indexBy",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, PropertyKey>): object {
    const items = toArray("indexBy", data);
    const index: Record<string, unknown> = {};
    for (let i = 0; i < items.length; i++) {
      const key = callback(items[i], i, items);
      // An assignment of its own is faster than the one in `setKey`, which every function shares.
      if (typeof key === "string" && key !== "__proto__") index[key] = items[i];
      else setKey("indexBy", index, key, items[i]);
    }
    return index;
  },
};

/**
 * Makes an object for looking up items by the key that `callback` returns. If several items have
 * the same key, the last one wins. To keep them all, use {@link groupBy}. Any key is safe,
 * including `"__proto__"`.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the item, its index and all the items.
 * @returns An object with one item under each key.
 * @throws TypeError if `data` is not iterable, or `callback` is not a function or returns one.
 * @example
 * ```ts
 * indexBy([{ sku: "tea", left: 2 }], (item) => item.sku); // => { tea: { sku: "tea", left: 2 } }
 * ```
 */
export function indexBy<T, Key extends PropertyKey>(
  data: Iterable<T>,
  callback: ItemCallback<T, Key>,
): PartialRecord<Key, T>;
export function indexBy<T, Key extends PropertyKey>(
  callback: ItemCallback<T, Key>,
): (data: Iterable<T>) => PartialRecord<Key, T>;
export function indexBy(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("indexBy", b);
  return operation.run(a, b);
}
