import { type Operation, toStep } from "../../internal/operation.js";
import { type AnyMap, checkMap } from "./check.js";

const operation: Operation = {
  name: "Maps.remove",
  run(map: AnyMap, key: unknown): AnyMap {
    const copy = new Map(checkMap("Maps.remove", map));
    copy.delete(key);
    return copy;
  },
};

/**
 * Returns a copy of a Map without `key`.
 *
 * @example
 * ```ts
 * Maps.remove(new Map([["tea", 4], ["jam", 6]]), "tea"); // => new Map([["jam", 6]])
 * ```
 */
export function remove<K, V>(map: ReadonlyMap<K, V>, key: NoInfer<K>): Map<K, V>;
export function remove(key: unknown): <K, V>(map: ReadonlyMap<K, V>) => Map<K, V>;
export function remove(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  return operation.run(a, b);
}
