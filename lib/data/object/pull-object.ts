import { checkFunction } from "../../internal/check.js";
import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import { setOwn } from "../../internal/set-own.js";
import type { ItemCallback } from "../../internal/types.js";
import type { PartialRecord, Visitor } from "../array/types.js";

const operation: CheckedOperation = {
  name: "pullObject",
  check(name, toKey, toValue) {
    checkFunction(name, "toKey", toKey);
    checkFunction(name, "toValue", toValue);
  },
  run(
    data: Iterable<unknown>,
    toKey: ItemCallback<unknown, PropertyKey>,
    toValue: ItemCallback<unknown, unknown>,
  ): object {
    const items = toArray("pullObject", data);
    const built = {};
    for (let i = 0; i < items.length; i++) {
      setOwn(built, toKey(items[i], i, items), toValue(items[i], i, items));
    }
    return built;
  },
};

/**
 * Makes an object with one entry for each item. If several items have the same key, the last one
 * wins.
 *
 * @param data - An array or any other iterable.
 * @param toKey - Gets the item, its index and all the items.
 * @param toValue - Gets the same.
 * @returns A new object.
 * @throws TypeError if `data` is not iterable or a callback is not a function.
 * @example
 * ```ts
 * const products = [
 *   { sku: "tea", price: 4 },
 *   { sku: "jam", price: 6 },
 * ];
 * pullObject(products, prop("sku"), prop("price")); // => { tea: 4, jam: 6 }
 * ```
 */
export function pullObject<T extends Iterable<unknown>, Key extends PropertyKey, Value>(
  data: T,
  toKey: Visitor<T, Key>,
  toValue: Visitor<T, Value>,
): PartialRecord<Key, Value>;
export function pullObject<T extends Iterable<unknown>, Key extends PropertyKey, Value>(
  toKey: Visitor<T, Key>,
  toValue: Visitor<T, Value>,
): (data: T) => PartialRecord<Key, Value>;
export function pullObject(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return toStep(operation, a, b);
  operation.check("pullObject", b, c);
  return operation.run(a, b, c);
}
