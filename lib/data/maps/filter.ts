import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import { type AnyMap, keep } from "./check.js";

const operation: CheckedOperation = {
  name: "Maps.filter",
  check: checkCallback,
  run(map: AnyMap, predicate: (value: unknown, key: unknown) => unknown): AnyMap {
    return keep("Maps.filter", map, predicate);
  },
};

/**
 * Returns a Map of the entries that pass a test. A type guard narrows the values.
 *
 * @example
 * ```ts
 * Maps.filter(new Map([["tea", 4], ["jam", 6]]), (price) => price > 5); // => new Map([["jam", 6]])
 * ```
 */
export function filter<K, V, Kept extends V>(
  map: ReadonlyMap<K, V>,
  predicate: (value: V, key: K) => value is Kept,
): Map<K, Kept>;
export function filter<K, V>(
  map: ReadonlyMap<K, V>,
  predicate: (value: V, key: K) => boolean,
): Map<K, V>;
export function filter<K, V, Kept extends V>(
  predicate: (value: V, key: K) => value is Kept,
): (map: ReadonlyMap<K, V>) => Map<K, Kept>;
export function filter<K, V>(
  predicate: (value: V, key: K) => boolean,
): (map: ReadonlyMap<K, V>) => Map<K, V>;
export function filter(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("Maps.filter", b);
  return operation.run(a, b);
}
