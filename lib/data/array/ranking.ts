import { hasIterator } from "../../internal/iterable.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { checkItemCount } from "./count.js";
import {
  type Comparable,
  checkOrderRules,
  checkSortKey,
  comparatorOf,
  isOrderRule,
  type OrderRule,
  type SortKey,
} from "./order-rules.js";

/** A rule that is a key alone. */
export type KeyOf = (item: unknown) => SortKey;

type Rules = readonly OrderRule<unknown>[];

/** The keys of one item, to hold other items against with {@link comesBefore}. */
export function keysOf(name: string, item: unknown, rules: Rules): Comparable[] {
  return rules.map((rule) =>
    checkSortKey(name, typeof rule === "function" ? rule(item) : rule[0](item)),
  );
}

/** Whether `item` sorts before the one with these `keys`. Later rules run only on a tie. */
export function comesBefore(item: unknown, keys: readonly Comparable[], rules: Rules): boolean {
  for (let i = 0; i < rules.length; i++) {
    const rule = rules[i]!;
    const a = (typeof rule === "function" ? rule(item) : rule[0](item)) ?? NaN;
    const b = keys[i]!;
    if (typeof rule !== "function" && rule[2] && a === a && b === b) {
      const order = comparatorOf(rule)!(a, b);
      if (!order) continue;
      return rule[1] === "asc" ? order < 0 : order > 0;
    }
    if (a > b) return typeof rule !== "function" && rule[1] === "desc";
    if (a < b) return typeof rule === "function" || rule[1] === "asc";
    if (a <= a !== b <= b) return a <= a;
  }
  return false;
}

/** The `check` of an operation that takes a count and then rules. */
export function checkCountAndRules(name: string, count: unknown, rules: readonly unknown[]): void {
  checkItemCount(name, count);
  checkOrderRules(name, rules);
}

/** Both forms of a call with `(data, argument, ...rules)`: the rules start one place earlier in a step. */
export function callWithRules(operation: Operation, args: readonly unknown[]): unknown {
  if (isOrderRule(args[1]) || (args.length < 3 && !hasIterator(args[0]))) {
    return toStep(operation, args[0], args.slice(1));
  }
  const rules = args.slice(2);
  operation.check?.(operation.name, args[1], rules);
  return operation.run(args[0], args[1], rules);
}
