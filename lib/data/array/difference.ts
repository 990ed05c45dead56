import { runAlone } from "../../compose/engine/stages.js";
import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import { checkOtherItems } from "./reading.js";
import { reusable } from "./reusable.js";

/** How many copies there are of each item, and of all together. */
interface Stock {
  readonly copies: Map<unknown, number>;
  size: number;
}

function stockOf(name: string, other: Iterable<unknown>): Stock {
  const items = toArray(name, other, "other");
  const copies = new Map<unknown, number>();
  for (let i = 0; i < items.length; i++) copies.set(items[i], (copies.get(items[i]) ?? 0) + 1);
  return { copies, size: items.length };
}

/** Uses up one copy of `item`, and says whether there was one. */
function useUp(stock: Stock, item: unknown): boolean {
  const left = stock.copies.get(item);
  if (!left) return false;
  stock.copies.set(item, left - 1);
  stock.size--;
  return true;
}

const differenceOperation: CheckedOperation = {
  name: "difference",
  check: checkOtherItems,
  run(data: Iterable<unknown>, other: Iterable<unknown>): unknown[] {
    const items = toArray("difference", data);
    const stock = stockOf("difference", other);
    const kept: unknown[] = [];
    for (let i = 0; i < items.length; i++) if (!useUp(stock, items[i])) kept.push(items[i]);
    return kept;
  },
  stage(next, _, other: Iterable<unknown>) {
    const stock = stockOf("difference", other);
    return (item) => !useUp(stock, item) && next(item);
  },
};

const intersectionOperation: CheckedOperation = {
  name: "intersection",
  check: checkOtherItems,
  run(data: Iterable<unknown>, other: Iterable<unknown>): unknown {
    if (!Array.isArray(data)) return runAlone(intersectionOperation, data, other);
    const stock = stockOf("intersection", other);
    const kept: unknown[] = [];
    for (let i = 0; i < data.length && stock.size > 0; i++)
      if (useUp(stock, data[i])) kept.push(data[i]);
    return kept;
  },
  stage(next, _, other: Iterable<unknown>) {
    const stock = stockOf("intersection", other);
    if (stock.size === 0) return undefined;
    return (item) => useUp(stock, item) && (next(item) || stock.size === 0);
  },
};

/**
 * Returns the items that are not in `other`, in their original order. Duplicates count: each item
 * of `other` removes only one equal item from `data`. Items are compared as in a `Set`. It takes
 * linear time.
 *
 * @param data - An array or any other iterable.
 * @throws TypeError if `data` or `other` is not iterable.
 * @example
 * ```ts
 * difference(["tea", "jam", "tea"], ["tea"]); // => ["jam", "tea"]
 * pipe([1, 2, 3], difference(new Set([2]))); // => [1, 3]
 * ```
 */
export function difference<T>(data: Iterable<T>, other: Iterable<T>): T[];
export function difference<T = never>(other: Iterable<NoInfer<T>>): (data: Iterable<T>) => T[];
export function difference<Other>(
  other: Iterable<Other>,
): <T extends Other>(data: Iterable<T>) => T[];
export function difference(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(differenceOperation, reusable(a));
  differenceOperation.check("difference", b);
  return differenceOperation.run(a, b);
}

/**
 * Returns the items that are also in `other`, in their original order. Duplicates count: each item
 * of `other` matches only one equal item of `data`. It stops reading when every item of `other` is
 * matched. Items are compared as in a `Set`. It takes linear time.
 *
 * @param data - An array or any other iterable.
 * @throws TypeError if `data` or `other` is not iterable.
 * @example
 * ```ts
 * intersection(["tea", "jam", "tea"], ["egg", "tea"]); // => ["tea"]
 * ```
 */
export function intersection<T, Other>(data: Iterable<T>, other: Iterable<Other>): (T & Other)[];
export function intersection<Other>(
  other: Iterable<Other>,
): <T>(data: Iterable<T>) => (T & Other)[];
export function intersection(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(intersectionOperation, reusable(a));
  intersectionOperation.check("intersection", b);
  return intersectionOperation.run(a, b);
}
