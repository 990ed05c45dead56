import { type Operation, toStep } from "../../internal/operation.js";
import { type AnyMap, checkMap } from "./check.js";

const operation: Operation = {
  name: "Maps.get",
  run(map: AnyMap, key: unknown): unknown {
    return checkMap("Maps.get", map).get(key);
  },
};

/**
 * Returns the value for a key, or `undefined`. It is `map.get(key)` as a step. To tell a stored
 * `undefined` from a missing key, use {@link Option.lookup}.
 *
 * @example
 * ```ts
 * pipe(new Map([["tea", 4], ["jam", 6]]), Maps.get("jam")); // => 6
 * ```
 */
export function get<K, V>(map: ReadonlyMap<K, V>, key: NoInfer<K>): V | undefined;
export function get<K, V>(key: NoInfer<K>): (map: ReadonlyMap<K, V>) => V | undefined;
export function get(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  return operation.run(a, b);
}
