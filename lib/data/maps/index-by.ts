import { checkIterable } from "../../internal/iterable.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { AnyMap } from "./check.js";

const operation: CheckedOperation = {
  name: "Maps.indexBy",
  check: checkCallback,
  run(items: Iterable<unknown>, keyOf: (item: unknown, index: number) => unknown): AnyMap {
    const map = new Map();
    let index = 0;
    for (const item of checkIterable("Maps.indexBy", items)) map.set(keyOf(item, index++), item);
    return map;
  },
};

/**
 * Makes a Map for looking up items by a key of any type. If two items have the same key, the later
 * one wins.
 *
 * @example
 * ```ts
 * Maps.indexBy([{ id: 7, name: "Ada" }], (user) => user.id);
 * // => new Map([[7, { id: 7, name: "Ada" }]])
 * ```
 */
export function indexBy<T, K>(items: Iterable<T>, keyOf: (item: T, index: number) => K): Map<K, T>;
export function indexBy<T, K>(
  keyOf: (item: T, index: number) => K,
): (items: Iterable<T>) => Map<K, T>;
export function indexBy(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("Maps.indexBy", b);
  return operation.run(a, b);
}
