import { type Operation, toStep } from "../../internal/operation.js";
import { type Items, keep, otherSet } from "./shared.js";

const operation: Operation = {
  name: "Sets.difference",
  run(items: Items, other: ReadonlySet<unknown>): Set<unknown> {
    return keep("Sets.difference", items, (item) => !other.has(item));
  },
};

/**
 * Returns the items that are not in `other`.
 *
 * @example
 * ```ts
 * Sets.difference(new Set([1, 2]), new Set([2, 3])); // => new Set([1])
 * ```
 */
export function difference<T>(items: Iterable<T>, other: Iterable<unknown>): Set<T>;
export function difference(other: Iterable<unknown>): <T>(items: Iterable<T>) => Set<T>;
export function difference(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, otherSet(operation, a));
  return operation.run(a, otherSet(operation, b));
}
