import { fail } from "../../internal/check.js";
import { hasIterator } from "../../internal/iterable.js";

export type AnyMap = ReadonlyMap<unknown, unknown>;

/** By its methods, so that a Map from another realm or a read-only view counts too. */
export function checkMap(name: string, map: AnyMap, argument = "data"): AnyMap {
  return typeof map?.get === "function" && hasIterator(map)
    ? map
    : fail(name, argument, "a Map", map);
}

/** The `check` of an operation whose argument is a second Map. */
export function checkOtherMap(name: string, other: AnyMap): void {
  checkMap(name, other, "other");
}

/** A new Map of the entries that pass a test. */
export function keep(
  name: string,
  map: AnyMap,
  test: (value: unknown, key: unknown) => unknown,
): AnyMap {
  const kept = new Map();
  for (const [key, value] of checkMap(name, map)) if (test(value, key)) kept.set(key, value);
  return kept;
}
