import { type CheckedOperation, toStep } from "../../internal/operation.js";
import { type AnyMap, checkOtherMap, keep } from "./check.js";

const operation: CheckedOperation = {
  name: "Maps.difference",
  check: checkOtherMap,
  run(map: AnyMap, other: AnyMap): AnyMap {
    return keep("Maps.difference", map, (_, key) => !other.has(key));
  },
};

/**
 * Returns the entries whose keys `other` does not have.
 *
 * @example
 * ```ts
 * const prices = new Map([["tea", 4], ["jam", 6]]);
 * Maps.difference(prices, new Map([["tea", true]])); // => new Map([["jam", 6]])
 * ```
 */
export function difference<K, V>(
  map: ReadonlyMap<K, V>,
  other: ReadonlyMap<unknown, unknown>,
): Map<K, V>;
export function difference(
  other: ReadonlyMap<unknown, unknown>,
): <K, V>(map: ReadonlyMap<K, V>) => Map<K, V>;
export function difference(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("Maps.difference", b);
  return operation.run(a, b);
}
