import { toArray } from "../../internal/iterable.js";
import { type Operation, toStep } from "../../internal/operation.js";
import type { ItemOf } from "../../internal/types.js";
import { checkOrderRules, checkSortKey, isOrderRule, type OrderRules } from "./order-rules.js";
import { comesBefore, type KeyOf, keysOf } from "./ranking.js";
import type { Collection, IfAny } from "./tuples.js";

/** The common case of one ascending key, with nothing in its loop but the comparison. */
function leastBy(items: readonly unknown[], keyOf: KeyOf): unknown {
  if (items.length === 0) return undefined;
  let best = items[0];
  let least = checkSortKey("firstBy", keyOf(best));
  for (let i = 1; i < items.length; i++) {
    const key = keyOf(items[i]) ?? NaN;
    // Written so that NaN never wins, and loses to anything.
    if (!(key >= least) && key <= key) {
      best = items[i];
      least = key;
    }
  }
  return best;
}

const operation: Operation = {
  name: "firstBy",
  check: checkOrderRules,
  run(data: Iterable<unknown>, rules: OrderRules<unknown>): unknown {
    const items = toArray("firstBy", data);
    if (rules.length === 1 && typeof rules[0] === "function") return leastBy(items, rules[0]);
    if (items.length === 0) return undefined;
    let best = items[0];
    let keys = keysOf("firstBy", best, rules);
    for (let i = 1; i < items.length; i++) {
      if (comesBefore(items[i], keys, rules)) {
        best = items[i];
        keys = keysOf("firstBy", best, rules);
      }
    }
    return best;
  },
};

/**
 * Returns the item with the smallest key, or with the largest key if you pass `"desc"`. This is the
 * item that {@link sortBy} would put first, but it is found in one pass. With no items, it returns
 * `undefined`.
 *
 * @param data - An array or any other iterable.
 * @param rules - As in {@link sortBy}: each gives an item's key, alone or as `[key, "desc"]`.
 * @throws TypeError if `data` is not iterable, or a rule is malformed or returns a function.
 * @example
 * ```ts
 * const offers = [{ price: 9 }, { price: 4 }, { price: 12 }];
 * firstBy(offers, (offer) => offer.price); // => { price: 4 }
 * pipe(offers, firstBy([(offer) => offer.price, "desc"])); // => { price: 12 }
 * ```
 */
export function firstBy<T extends Collection>(
  ...rules: OrderRules<ItemOf<T>>
): (data: T) => IfAny<T, ItemOf<T>>;
export function firstBy<T>(...rules: OrderRules<T>): (data: Iterable<T>) => T | undefined;
export function firstBy<T extends Collection = never>(
  data: T,
  ...rules: OrderRules<ItemOf<T>>
): IfAny<T, ItemOf<T>>;
export function firstBy(first: unknown, second?: unknown, ...more: unknown[]): unknown {
  // The usual call comes first and touches no rest array, so that its callback can be inlined.
  if (more.length === 0 && typeof second === "function" && !isOrderRule(first)) {
    return leastBy(toArray("firstBy", first as Iterable<unknown>), second as KeyOf);
  }
  const args = arguments.length < 2 ? [first] : [first, second, ...more];
  if (isOrderRule(args[0])) return toStep(operation, args);
  const rules = args.slice(1);
  checkOrderRules("firstBy", rules);
  return operation.run(args[0], rules);
}
