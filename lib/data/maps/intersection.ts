import { type CheckedOperation, toStep } from "../../internal/operation.js";
import { type AnyMap, checkOtherMap, keep } from "./check.js";

const operation: CheckedOperation = {
  name: "Maps.intersection",
  check: checkOtherMap,
  run(map: AnyMap, other: AnyMap): AnyMap {
    return keep("Maps.intersection", map, (_, key) => other.has(key));
  },
};

/**
 * Returns the entries whose keys `other` has too. The values are those of the first Map.
 *
 * @example
 * ```ts
 * const prices = new Map([["tea", 4], ["jam", 6]]);
 * Maps.intersection(prices, new Map([["tea", true]])); // => new Map([["tea", 4]])
 * ```
 */
export function intersection<K, V>(
  map: ReadonlyMap<K, V>,
  other: ReadonlyMap<unknown, unknown>,
): Map<K, V>;
export function intersection(
  other: ReadonlyMap<unknown, unknown>,
): <K, V>(map: ReadonlyMap<K, V>) => Map<K, V>;
export function intersection(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("Maps.intersection", b);
  return operation.run(a, b);
}
