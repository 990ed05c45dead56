import { checkIterable } from "../../internal/iterable.js";
import type { Operation } from "../../internal/operation.js";
import type { UnknownStep } from "../../internal/types.js";

export type Items = Iterable<unknown>;

/** The items as a Set to read from. A Set is returned as it is, so never change the result. */
export function toSet(name: string, items: Items, argument?: string): ReadonlySet<unknown> {
  return items instanceof Set ? items : new Set(checkIterable(name, items, argument));
}

/** A new Set of the items that pass a test. */
export function keep(name: string, items: Items, test: UnknownStep): Set<unknown> {
  const kept = new Set();
  for (const item of toSet(name, items)) if (test(item)) kept.add(item);
  return kept;
}

/** The second Set of an operation. It is read once, so a step made from an iterator can run again. */
export function otherSet(operation: Operation, other: unknown): ReadonlySet<unknown> {
  return toSet(operation.name, other as Items, "other");
}
