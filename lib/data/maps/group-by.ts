import { checkIterable } from "../../internal/iterable.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { NonEmptyArray } from "../../internal/types.js";
import type { AnyMap } from "./check.js";

const operation: CheckedOperation = {
  name: "Maps.groupBy",
  check: checkCallback,
  run(items: Iterable<unknown>, keyOf: (item: unknown, index: number) => unknown): AnyMap {
    const groups = new Map<unknown, unknown[]>();
    let index = 0;
    for (const item of checkIterable("Maps.groupBy", items)) {
      const key = keyOf(item, index++);
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
    return groups;
  },
};

/**
 * Groups items into a Map, by keys of any type. The keys are in the order of their first
 * occurrence. Unlike {@link groupBy}, it keeps the type of each key, and accepts `undefined` as a
 * key.
 *
 * @example
 * ```ts
 * Maps.groupBy([4, 12, 6], (price) => price > 10);
 * // => new Map([[false, [4, 6]], [true, [12]]])
 * ```
 */
export function groupBy<T, K>(
  items: Iterable<T>,
  keyOf: (item: T, index: number) => K,
): Map<K, NonEmptyArray<T>>;
export function groupBy<T, K>(
  keyOf: (item: T, index: number) => K,
): (items: Iterable<T>) => Map<K, NonEmptyArray<T>>;
export function groupBy(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("Maps.groupBy", b);
  return operation.run(a, b);
}
