import { type Operation, toStep } from "../../internal/operation.js";
import { type AnyMap, checkMap } from "./check.js";

const operation: Operation = {
  name: "Maps.insert",
  run(map: AnyMap, key: unknown, value: unknown): AnyMap {
    return new Map(checkMap("Maps.insert", map)).set(key, value);
  },
};

/**
 * Returns a copy of a Map with `key` set to `value`. An existing key keeps its position.
 *
 * @example
 * ```ts
 * Maps.insert(new Map([["tea", 4]]), "jam", 6); // => new Map([["tea", 4], ["jam", 6]])
 * ```
 */
export function insert<K, V>(map: ReadonlyMap<K, V>, key: K, value: V): Map<K, V>;
export function insert<K, V>(
  key: K,
  value: V,
): <Key, Value>(map: ReadonlyMap<Key, Value>) => Map<Key | K, Value | V>;
export function insert(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return toStep(operation, a, b);
  return operation.run(a, b, c);
}
