import { toArray } from "../../internal/iterable.js";
import { type Operation, toStep } from "../../internal/operation.js";
import type { ItemOf } from "../../internal/types.js";
import { checkOrderRules, compareByRules, isOrderRule, type OrderRules } from "./order-rules.js";
import type { Collection } from "./tuples.js";
import type { Reordered } from "./types.js";

const operation: Operation = {
  name: "sortBy",
  check: checkOrderRules,
  run(data: Iterable<unknown>, rules: OrderRules<unknown>): unknown[] {
    const all = toArray("sortBy", data);
    const items = all.includes(undefined) ? all.filter((item) => item !== undefined) : all;
    const order = new Array<number>(items.length);
    for (let i = 0; i < order.length; i++) order[i] = i;
    const sorted = order.sort(compareByRules("sortBy", items, rules)).map((i) => items[i]);
    while (sorted.length < all.length) sorted.push(undefined);
    return sorted;
  },
};

/**
 * Returns a copy of the items, sorted by one or more keys. The sort is stable. Keys are compared
 * with `<`, unless their rule has a collator or a comparator. A key that is `null`, `undefined`,
 * `NaN` or an invalid Date goes last, in both ascending and descending order. As in
 * `Array.prototype.sort`, an item that is `undefined` goes after all others, and is not passed to
 * any rule.
 *
 * @param data - An array or any other iterable.
 * @param rules - Each gives an item's key, alone or as `[key, "desc"]`. Later rules break ties.
 * For text, `[key, "asc", collator]` takes an `Intl.Collator` or a function that compares two keys.
 * @returns A new array with the items in order.
 * @throws TypeError if `data` is not iterable, or a rule is malformed or returns a function.
 * @example
 * ```ts
 * const stock = [
 *   { sku: "tea", left: 2 },
 *   { sku: "jam", left: 9 },
 *   { sku: "egg", left: 2 },
 * ];
 * pipe(
 *   stock,
 *   sortBy([(item) => item.left, "desc"], (item) => item.sku),
 *   map((item) => item.sku),
 * ); // => ["jam", "egg", "tea"]
 *
 * const natural = new Intl.Collator("en", { numeric: true });
 * sortBy(["v10", "v9"], [(tag) => tag, "asc", natural]); // => ["v9", "v10"]
 * ```
 */
export function sortBy<T extends Iterable<unknown>>(
  ...rules: OrderRules<ItemOf<T>>
): (data: T) => Reordered<T>;
export function sortBy<T>(...rules: OrderRules<T>): (data: Iterable<T>) => T[];
export function sortBy<T extends Collection = never>(
  data: T,
  ...rules: OrderRules<ItemOf<T>>
): Reordered<T>;
export function sortBy(...args: unknown[]): unknown {
  if (isOrderRule(args[0])) return toStep(operation, args);
  const data = args.shift();
  checkOrderRules("sortBy", args);
  return operation.run(data, args);
}
