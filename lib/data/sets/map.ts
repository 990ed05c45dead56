import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { UnknownStep } from "../../internal/types.js";
import { type Items, toSet } from "./shared.js";

const operation: CheckedOperation = {
  name: "Sets.map",
  check: checkCallback,
  run(items: Items, callback: UnknownStep): Set<unknown> {
    const mapped = new Set();
    for (const item of toSet("Sets.map", items)) mapped.add(callback(item));
    return mapped;
  },
};

/**
 * Transforms each item with `callback`, and returns a Set of the results. Duplicate results are
 * kept once.
 *
 * @example
 * ```ts
 * Sets.map(new Set(["Tea", "tea"]), (tag) => tag.toLowerCase()); // => new Set(["tea"])
 * ```
 */
export function map<T, U>(items: Iterable<T>, callback: (value: T) => U): Set<U>;
export function map<T, U>(callback: (value: T) => U): (items: Iterable<T>) => Set<U>;
export function map(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("Sets.map", b);
  return operation.run(a, b);
}
