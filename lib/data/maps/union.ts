import { checkOptionalFunction } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { type AnyMap, checkMap, checkOtherMap } from "./check.js";

const operation: Operation = {
  name: "Maps.union",
  check(name, other: AnyMap, combine: unknown): void {
    checkOtherMap(name, other);
    checkOptionalFunction(name, "combine", combine);
  },
  run(
    map: AnyMap,
    other: AnyMap,
    combine?: (a: unknown, b: unknown, key: unknown) => unknown,
  ): AnyMap {
    const joined = new Map(checkMap("Maps.union", map));
    for (const [key, value] of other) {
      joined.set(key, combine && joined.has(key) ? combine(joined.get(key), value, key) : value);
    }
    return joined;
  },
};

/**
 * Merges two Maps into a new one. If both have a key, the value of `other` wins. To compute the
 * value from both, pass `combine`.
 *
 * @example
 * ```ts
 * const stock = new Map([["tea", 4]]);
 * const delivery = new Map([["tea", 1], ["jam", 6]]);
 * Maps.union(stock, delivery); // => new Map([["tea", 1], ["jam", 6]])
 * Maps.union(stock, delivery, (a, b) => a + b); // => new Map([["tea", 5], ["jam", 6]])
 * ```
 */
export function union<K, V, K2, V2>(
  map: ReadonlyMap<K, V>,
  other: ReadonlyMap<K2, V2>,
): Map<K | K2, V | V2>;
export function union<K, V>(
  map: ReadonlyMap<K, V>,
  other: ReadonlyMap<K, V>,
  combine: (value: V, otherValue: V, key: K) => V,
): Map<K, V>;
export function union<K2, V2>(
  other: ReadonlyMap<K2, V2>,
): <K, V>(map: ReadonlyMap<K, V>) => Map<K | K2, V | V2>;
export function union<K, V>(
  other: ReadonlyMap<K, V>,
  combine: (value: V, otherValue: V, key: K) => V,
): (map: ReadonlyMap<K, V>) => Map<K, V>;
export function union(a: unknown, b?: unknown, c?: unknown): unknown {
  if (arguments.length < 2 || typeof b === "function") return toStep(operation, a, b);
  operation.check?.("Maps.union", b, c);
  return operation.run(a, b, c);
}
