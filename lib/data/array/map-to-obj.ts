import { fail } from "../../internal/check.js";
import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import { setKey } from "../../internal/set-key.js";
import type { ItemCallback } from "../../internal/types.js";

const operation: CheckedOperation = {
  name: "mapToObj",
  check: checkCallback,
  run(
    data: Iterable<unknown>,
    callback: ItemCallback<unknown, readonly [PropertyKey, unknown]>,
  ): object {
    const items = toArray("mapToObj", data);
    const object = {};
    for (let i = 0; i < items.length; i++) {
      const entry = callback(items[i], i, items);
      if (!Array.isArray(entry)) fail("mapToObj", "the callback's result", "[key, value]", entry);
      setKey("mapToObj", object, entry[0], entry[1]);
    }
    return object;
  },
};

/**
 * Makes an object from the `[key, value]` pair that `callback` returns for each item. If several
 * pairs have the same key, the last one wins. Any key is safe, including `"__proto__"`.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the item, its index and all the items.
 * @throws TypeError if `data` is not iterable, or `callback` is not a function or returns no entry.
 * @example
 * ```ts
 * mapToObj(["tea", "milk"], (name) => [name, name.length]); // => { tea: 3, milk: 4 }
 * ```
 */
export function mapToObj<T, Key extends PropertyKey, Value>(
  data: Iterable<T>,
  callback: ItemCallback<T, readonly [Key, Value]>,
): Record<Key, Value>;
export function mapToObj<T, Key extends PropertyKey, Value>(
  callback: ItemCallback<T, readonly [Key, Value]>,
): (data: Iterable<T>) => Record<Key, Value>;
export function mapToObj(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("mapToObj", b);
  return operation.run(a, b);
}
