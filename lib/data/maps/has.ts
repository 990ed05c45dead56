import { type Operation, toStep } from "../../internal/operation.js";
import { type AnyMap, checkMap } from "./check.js";

const operation: Operation = {
  name: "Maps.has",
  run(map: AnyMap, key: unknown): boolean {
    return checkMap("Maps.has", map).has(key);
  },
};

/**
 * Checks whether a Map has a key, even if its value is `undefined`. It is `map.has(key)` as a step.
 *
 * @example
 * ```ts
 * pipe(new Map([["tea", 4]]), Maps.has("tea")); // => true
 * ```
 */
export function has<K>(map: ReadonlyMap<K, unknown>, key: NoInfer<K>): boolean;
export function has<K>(key: NoInfer<K>): (map: ReadonlyMap<K, unknown>) => boolean;
export function has(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  return operation.run(a, b);
}
