import { toArray } from "../../internal/iterable.js";
import type { Operation } from "../../internal/operation.js";
import type { ItemOf } from "../../internal/types.js";
import { checkIndex } from "./count.js";
import { checkOrderRules, compareByRules, type OrderRules } from "./order-rules.js";
import { callWithRules } from "./ranking.js";
import { indexAtRank } from "./selection.js";

const operation: Operation = {
  name: "nthBy",
  check(name, index: unknown, rules: readonly unknown[]): void {
    checkIndex(name, index);
    checkOrderRules(name, rules);
  },
  run(data: Iterable<unknown>, index: number, rules: OrderRules<unknown>): unknown {
    const items = toArray("nthBy", data);
    const place = Math.floor(index < 0 ? items.length + index : index);
    if (!(place >= 0 && place < items.length)) return undefined;
    return items[indexAtRank(items.length, place, compareByRules("nthBy", items, rules))];
  },
};

/**
 * Returns the item that {@link sortBy} would put at `index`, or `undefined` if there is none. It
 * does not sort, so it takes linear time. If items tie, it may return any of them. Add another rule
 * to break the tie.
 *
 * @param data - An array or any other iterable.
 * @param index - Counts from 0, or back from the end if it is negative.
 * @param rules - As in {@link sortBy}: each gives an item's key, alone or as `[key, "desc"]`.
 * @throws TypeError if `data` is not iterable, or a rule is malformed or returns a function.
 * @example
 * ```ts
 * nthBy([120, 9000, 80, 95], 1, (ms) => ms); // => 95
 * nthBy([120, 9000, 80, 95], -2, (ms) => ms); // => 120
 * ```
 */
export function nthBy<T extends Iterable<unknown>>(
  index: number,
  ...rules: OrderRules<ItemOf<T>>
): (data: T) => ItemOf<T> | undefined;
export function nthBy<T>(
  index: number,
  ...rules: OrderRules<T>
): (data: Iterable<T>) => T | undefined;
export function nthBy<T extends Iterable<unknown> = never>(
  data: T,
  index: number,
  ...rules: OrderRules<ItemOf<T>>
): ItemOf<T> | undefined;
export function nthBy(...args: unknown[]): unknown {
  return callWithRules(operation, args);
}
