import { checkIterable } from "../../internal/iterable.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { type Items, otherSet } from "./shared.js";

const operation: Operation = {
  name: "Sets.union",
  run(items: Items, other: ReadonlySet<unknown>): Set<unknown> {
    const joined = new Set(checkIterable("Sets.union", items));
    for (const item of other) joined.add(item);
    return joined;
  },
};

/**
 * Returns the items that are in either set. The items of the first set come first.
 *
 * @example
 * ```ts
 * Sets.union(new Set([1, 2]), new Set([2, 3])); // => new Set([1, 2, 3])
 * ```
 */
export function union<T, U>(items: Iterable<T>, other: Iterable<U>): Set<T | U>;
export function union<U>(other: Iterable<U>): <T>(items: Iterable<T>) => Set<T | U>;
export function union(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, otherSet(operation, a));
  return operation.run(a, otherSet(operation, b));
}
