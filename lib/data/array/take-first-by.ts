import { plain, toArray } from "../../internal/iterable.js";
import type { Operation } from "../../internal/operation.js";
import type { ItemOf } from "../../internal/types.js";
import { wholeCount } from "./count.js";
import { firstIndices } from "./heap.js";
import { compareByRules, type OrderRules } from "./order-rules.js";
import { callWithRules, checkCountAndRules } from "./ranking.js";

const takeFirstByOperation: Operation = {
  name: "takeFirstBy",
  check: checkCountAndRules,
  run(data: Iterable<unknown>, count: number, rules: OrderRules<unknown>): unknown[] {
    const items = toArray("takeFirstBy", data);
    const size = wholeCount(count);
    if (size === 0) return [];
    const compare = compareByRules("takeFirstBy", items, rules);
    if (size >= items.length) return plain(items.slice());
    return firstIndices(items.length, size, compare).map((index) => items[index]);
  },
};

const dropFirstByOperation: Operation = {
  name: "dropFirstBy",
  check: checkCountAndRules,
  run(data: Iterable<unknown>, count: number, rules: OrderRules<unknown>): unknown[] {
    const items = toArray("dropFirstBy", data);
    const size = wholeCount(count);
    if (size === 0) return plain(items.slice());
    const compare = compareByRules("dropFirstBy", items, rules);
    if (size >= items.length) return [];
    const kept = new Array(items.length - size);
    let place = 0;
    firstIndices(items.length, size, compare, (index) => {
      kept[place++] = items[index];
    });
    return kept;
  },
};

/**
 * Returns the `count` items that {@link sortBy} would put first, without sorting. It takes one
 * pass. The items are in no particular order, so use `sortBy` afterwards to rank them. If items tie
 * for the last place, it may keep any of them.
 *
 * @param data - An array or any other iterable.
 * @param count - How many items to keep; none if it is negative.
 * @param rules - As in {@link sortBy}: each gives an item's key, alone or as `[key, "desc"]`.
 * @throws TypeError if `data` is not iterable, or a rule is malformed or returns a function.
 * @example
 * ```ts
 * takeFirstBy([120, 9000, 80, 450], 2, [(ms) => ms, "desc"]); // => [450, 9000]
 * pipe([120, 9000, 80, 450], takeFirstBy(2, (ms) => ms), sortBy((ms) => ms)); // => [80, 120]
 * ```
 */
export function takeFirstBy<T extends Iterable<unknown>>(
  count: number,
  ...rules: OrderRules<ItemOf<T>>
): (data: T) => ItemOf<T>[];
export function takeFirstBy<T>(count: number, ...rules: OrderRules<T>): (data: Iterable<T>) => T[];
export function takeFirstBy<T extends Iterable<unknown> = never>(
  data: T,
  count: number,
  ...rules: OrderRules<ItemOf<T>>
): ItemOf<T>[];
export function takeFirstBy<T>(data: Iterable<T>, count: number, ...rules: OrderRules<T>): T[];
export function takeFirstBy(...args: unknown[]): unknown {
  return callWithRules(takeFirstByOperation, args);
}

/**
 * Removes the items that {@link takeFirstBy} would keep. It takes one pass. The remaining items are
 * in no particular order.
 *
 * @param data - An array or any other iterable.
 * @param count - How many items to leave out; none if it is negative.
 * @param rules - As in {@link sortBy}: each gives an item's key, alone or as `[key, "desc"]`.
 * @throws TypeError if `data` is not iterable, or a rule is malformed or returns a function.
 * @example
 * ```ts
 * dropFirstBy([120, 9000, 80, 450], 1, [(ms) => ms, "desc"]); // => [120, 80, 450]
 * ```
 */
export function dropFirstBy<T extends Iterable<unknown>>(
  count: number,
  ...rules: OrderRules<ItemOf<T>>
): (data: T) => ItemOf<T>[];
export function dropFirstBy<T>(count: number, ...rules: OrderRules<T>): (data: Iterable<T>) => T[];
export function dropFirstBy<T extends Iterable<unknown> = never>(
  data: T,
  count: number,
  ...rules: OrderRules<ItemOf<T>>
): ItemOf<T>[];
export function dropFirstBy<T>(data: Iterable<T>, count: number, ...rules: OrderRules<T>): T[];
export function dropFirstBy(...args: unknown[]): unknown {
  return callWithRules(dropFirstByOperation, args);
}
