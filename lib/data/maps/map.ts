import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import { type AnyMap, checkMap } from "./check.js";

const operation: CheckedOperation = {
  name: "Maps.map",
  check: checkCallback,
  run(data: AnyMap, callback: (value: unknown, key: unknown) => unknown): AnyMap {
    const mapped = new Map();
    for (const [key, value] of checkMap("Maps.map", data)) mapped.set(key, callback(value, key));
    return mapped;
  },
};

/**
 * Returns a Map with the same keys, and what `callback` returns for each value.
 *
 * @example
 * ```ts
 * Maps.map(new Map([["tea", 4]]), (price, name) => `${name}: ${price}`);
 * // => new Map([["tea", "tea: 4"]])
 * ```
 */
export function map<K, V, U>(data: ReadonlyMap<K, V>, callback: (value: V, key: K) => U): Map<K, U>;
export function map<K, V, U>(
  callback: (value: V, key: K) => U,
): (data: ReadonlyMap<K, V>) => Map<K, U>;
export function map(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("Maps.map", b);
  return operation.run(a, b);
}
