import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { UnknownStep } from "../../internal/types.js";
import { type Items, toSet } from "./shared.js";

const operation: CheckedOperation = {
  name: "Sets.groupBy",
  check: checkCallback,
  run(items: Items, keyOf: UnknownStep): Map<unknown, Set<unknown>> {
    const groups = new Map<unknown, Set<unknown>>();
    for (const item of toSet("Sets.groupBy", items)) {
      const key = keyOf(item);
      const group = groups.get(key);
      if (group) group.add(item);
      else groups.set(key, new Set([item]));
    }
    return groups;
  },
};

/**
 * Groups items into a Map of Sets, under keys of any type.
 *
 * @example
 * ```ts
 * Sets.groupBy(new Set(["tea", "milk", "jam"]), (name) => name.length);
 * // => new Map([[3, new Set(["tea", "jam"])], [4, new Set(["milk"])]])
 * ```
 */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (value: T) => K): Map<K, Set<T>>;
export function groupBy<T, K>(keyOf: (value: T) => K): (items: Iterable<T>) => Map<K, Set<T>>;
export function groupBy(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("Sets.groupBy", b);
  return operation.run(a, b);
}
