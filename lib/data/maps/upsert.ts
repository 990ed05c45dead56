import { checkFunction } from "../../internal/check.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import type { UnknownStep } from "../../internal/types.js";
import { type AnyMap, checkMap } from "./check.js";

const operation: CheckedOperation = {
  name: "Maps.upsert",
  check: (name, _, update) => checkFunction(name, "update", update),
  run(map: AnyMap, key: unknown, update: UnknownStep): AnyMap {
    return new Map(checkMap("Maps.upsert", map)).set(key, update(map.get(key)));
  },
};

/**
 * Returns a copy of a Map in which the value for `key` is updated or inserted. `update` gets the
 * current value, or `undefined` if there is none, and returns the new value.
 *
 * @example
 * ```ts
 * Maps.upsert(new Map([["tea", 4]]), "tea", (count = 0) => count + 1); // => new Map([["tea", 5]])
 * ```
 */
export function upsert<K, V>(
  map: ReadonlyMap<K, V>,
  key: NoInfer<K>,
  update: (value: V | undefined) => NoInfer<V>,
): Map<K, V>;
export function upsert<K, V>(
  key: NoInfer<K>,
  update: (value: V | undefined) => V,
): (map: ReadonlyMap<K, V>) => Map<K, V>;
export function upsert(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return toStep(operation, a, b);
  operation.check("Maps.upsert", b, c);
  return operation.run(a, b, c);
}
