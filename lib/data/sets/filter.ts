import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { UnknownStep } from "../../internal/types.js";
import { type Items, keep } from "./shared.js";

const operation: CheckedOperation = {
  name: "Sets.filter",
  check: checkCallback,
  run(items: Items, predicate: UnknownStep): Set<unknown> {
    return keep("Sets.filter", items, predicate);
  },
};

/**
 * Returns a Set of the items that pass a test. A type guard narrows them.
 *
 * @example
 * ```ts
 * Sets.filter(new Set([4, 12]), (price) => price > 10); // => new Set([12])
 * ```
 */
export function filter<T, Kept extends T>(
  items: Iterable<T>,
  predicate: (value: T) => value is Kept,
): Set<Kept>;
export function filter<T>(items: Iterable<T>, predicate: (value: T) => boolean): Set<T>;
export function filter<T, Kept extends T>(
  predicate: (value: T) => value is Kept,
): (items: Iterable<T>) => Set<Kept>;
export function filter<T>(predicate: (value: T) => boolean): (items: Iterable<T>) => Set<T>;
export function filter(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("Sets.filter", b);
  return operation.run(a, b);
}
