import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import { checkOtherAndCallback } from "./reading.js";
import { reusable } from "./reusable.js";

type Matcher<T, Other> = (item: T, other: Other) => boolean;

function hasMatch(
  item: unknown,
  others: readonly unknown[],
  callback: Matcher<unknown, unknown>,
): boolean {
  for (let i = 0; i < others.length; i++) if (callback(item, others[i])) return true;
  return false;
}

/** Keeps the items that have a match, or those that have none. */
function sift(
  items: readonly unknown[],
  others: readonly unknown[],
  callback: Matcher<unknown, unknown>,
  keepMatched: boolean,
): unknown[] {
  const kept: unknown[] = [];
  for (let i = 0; i < items.length; i++) {
    if (hasMatch(items[i], others, callback) === keepMatched) kept.push(items[i]);
  }
  return kept;
}

const differenceWithOperation: CheckedOperation = {
  name: "differenceWith",
  check: checkOtherAndCallback,
  run: (
    data: Iterable<unknown>,
    other: Iterable<unknown>,
    callback: Matcher<unknown, unknown>,
  ): unknown[] =>
    sift(toArray("differenceWith", data), toArray("differenceWith", other), callback, false),
  stage(next, _, other: Iterable<unknown>, callback: Matcher<unknown, unknown>) {
    const others = toArray("differenceWith", other);
    return (item) => !hasMatch(item, others, callback) && next(item);
  },
};

const intersectionWithOperation: CheckedOperation = {
  name: "intersectionWith",
  check: checkOtherAndCallback,
  run: (
    data: Iterable<unknown>,
    other: Iterable<unknown>,
    callback: Matcher<unknown, unknown>,
  ): unknown[] =>
    sift(toArray("intersectionWith", data), toArray("intersectionWith", other), callback, true),
  stage(next, _, other: Iterable<unknown>, callback: Matcher<unknown, unknown>) {
    const others = toArray("intersectionWith", other);
    return (item) => hasMatch(item, others, callback) && next(item);
  },
};

/**
 * Returns the items that match no item of `other`, using your own comparison. Unlike in
 * {@link difference}, one item of `other` removes every item that it matches. Every pair of items
 * may be compared.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets an item of `data` and one of `other`, and says whether they match.
 * @throws TypeError if `data` or `other` is not iterable, or `callback` is not a function.
 * @example
 * ```ts
 * differenceWith([{ id: 1 }, { id: 2 }], [2], (order, id) => order.id === id); // => [{ id: 1 }]
 * ```
 */
export function differenceWith<T, Other>(
  data: Iterable<T>,
  other: Iterable<Other>,
  callback: Matcher<T, Other>,
): T[];
export function differenceWith<T, Other>(
  other: Iterable<Other>,
  callback: Matcher<T, Other>,
): (data: Iterable<T>) => T[];
export function differenceWith(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return toStep(differenceWithOperation, reusable(a), b);
  differenceWithOperation.check("differenceWith", b, c);
  return differenceWithOperation.run(a, b, c);
}

/**
 * Returns the items that match an item of `other`, using your own comparison. Unlike in
 * {@link intersection}, one item of `other` keeps every item that it matches. Every pair of items
 * may be compared.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets an item of `data` and one of `other`, and says whether they match.
 * @throws TypeError if `data` or `other` is not iterable, or `callback` is not a function.
 * @example
 * ```ts
 * intersectionWith([{ id: 1 }, { id: 2 }], [2], (order, id) => order.id === id); // => [{ id: 2 }]
 * ```
 */
export function intersectionWith<T, Other>(
  data: Iterable<T>,
  other: Iterable<Other>,
  callback: Matcher<T, Other>,
): T[];
export function intersectionWith<T, Other>(
  other: Iterable<Other>,
  callback: Matcher<T, Other>,
): (data: Iterable<T>) => T[];
export function intersectionWith(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return toStep(intersectionWithOperation, reusable(a), b);
  intersectionWithOperation.check("intersectionWith", b, c);
  return intersectionWithOperation.run(a, b, c);
}
