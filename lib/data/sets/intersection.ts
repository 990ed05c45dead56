import { type Operation, toStep } from "../../internal/operation.js";
import { type Items, keep, otherSet } from "./shared.js";

const operation: Operation = {
  name: "Sets.intersection",
  run(items: Items, other: ReadonlySet<unknown>): Set<unknown> {
    return keep("Sets.intersection", items, (item) => other.has(item));
  },
};

/**
 * Returns the items that are in both sets, in the order of the first set.
 *
 * @example
 * ```ts
 * Sets.intersection(new Set([1, 2]), new Set([2, 3])); // => new Set([2])
 * ```
 */
export function intersection<T, U>(items: Iterable<T>, other: Iterable<U>): Set<T & U>;
export function intersection<U>(other: Iterable<U>): <T>(items: Iterable<T>) => Set<T & U>;
export function intersection(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, otherSet(operation, a));
  return operation.run(a, otherSet(operation, b));
}
