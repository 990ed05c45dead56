import { toArray } from "../../internal/iterable.js";
import { type Operation, toStep } from "../../internal/operation.js";
import type { Collection } from "./tuples.js";
import type { Thinned } from "./types.js";

/** Adds a key, and says whether it was new. The size tells, so the Set is searched only once. */
export function addIfNew(seen: Set<unknown>, key: unknown): boolean {
  const before = seen.size;
  seen.add(key);
  return seen.size > before;
}

const operation: Operation = {
  name: "unique",
  run(data: Iterable<unknown>): unknown[] {
    const items = toArray("unique", data);
    const seen = new Set<unknown>();
    // Not `[...new Set(items)]`: a Set would hand back -0 as 0.
    const kept: unknown[] = [];
    for (let i = 0; i < items.length; i++) {
      if (addIfNew(seen, items[i])) kept.push(items[i]);
    }
    return kept;
  },
  stage(next) {
    const seen = new Set<unknown>();
    return (item) => addIfNew(seen, item) && next(item);
  },
};

/**
 * Removes duplicates, and keeps the first of each. Items are compared as in a `Set`: objects by
 * identity, `NaN` equal to itself, and `0` equal to `-0`.
 *
 * @param data - An array or any other iterable.
 * @throws TypeError if `data` is not iterable.
 * @example
 * ```ts
 * unique(["GET", "POST", "GET"]); // => ["GET", "POST"]
 * pipe("banana", unique()); // => ["b", "a", "n"]
 * ```
 */
export function unique<T extends Collection>(data: T): Thinned<T>;
export function unique(): <T extends Collection>(data: T) => Thinned<T>;
export function unique(a?: unknown): unknown {
  return arguments.length < 1 ? toStep(operation) : operation.run(a);
}
