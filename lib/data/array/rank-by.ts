import { toArray } from "../../internal/iterable.js";
import type { Operation } from "../../internal/operation.js";
import type { ItemOf } from "../../internal/types.js";
import { checkOrderRules, checkSortKey, isOrderRule, type OrderRules } from "./order-rules.js";
import { callWithRules, comesBefore, type KeyOf, keysOf } from "./ranking.js";

/** The common case of one ascending key, with nothing in its loop but the comparison. */
function rankOf(items: readonly unknown[], item: unknown, keyOf: KeyOf): number {
  const own = checkSortKey("rankBy", keyOf(item));
  // Every key that is not missing comes before a missing one.
  const isMissing = !(own <= own);
  let rank = 0;
  for (let i = 0; i < items.length; i++) {
    const key = keyOf(items[i]) ?? NaN;
    if (isMissing ? key <= key : key < own) rank++;
  }
  return rank;
}

const operation: Operation = {
  name: "rankBy",
  check: (name, _: unknown, rules: readonly unknown[]): void => checkOrderRules(name, rules),
  run(data: Iterable<unknown>, item: unknown, rules: OrderRules<unknown>): number {
    const items = toArray("rankBy", data);
    if (rules.length === 1 && typeof rules[0] === "function") return rankOf(items, item, rules[0]);
    const keys = keysOf("rankBy", item, rules);
    let rank = 0;
    for (let i = 0; i < items.length; i++) if (comesBefore(items[i], keys, rules)) rank++;
    return rank;
  },
};

/**
 * Counts the items that sort strictly before `item`. It takes one pass. `item` does not have to be
 * one of the items.
 *
 * @param data - An array or any other iterable.
 * @param rules - As in {@link sortBy}: each gives an item's key, alone or as `[key, "desc"]`.
 * @throws TypeError if `data` is not iterable, or a rule is malformed or returns a function.
 * @example
 * ```ts
 * rankBy([70, 95, 88], 90, [(score) => score, "desc"]); // => 1
 * ```
 */
export function rankBy<T extends Iterable<unknown> = never>(
  item: ItemOf<T>,
  ...rules: OrderRules<ItemOf<T>>
): (data: T) => number;
export function rankBy<T>(item: T, ...rules: OrderRules<T>): (data: Iterable<T>) => number;
export function rankBy<T>(data: Iterable<T>, item: T, ...rules: OrderRules<T>): number;
export function rankBy(a: unknown, b?: unknown, c?: unknown, ...more: unknown[]): unknown {
  // The usual call comes first and touches no rest array, so that its callback can be inlined.
  if (more.length === 0 && typeof c === "function" && !isOrderRule(b)) {
    return rankOf(toArray("rankBy", a as Iterable<unknown>), b, c as KeyOf);
  }
  return callWithRules(operation, [a, b, c, ...more].slice(0, arguments.length));
}
