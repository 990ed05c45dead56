import { fail } from "../../internal/check.js";

export type Comparable =
  number | bigint | string | boolean | { valueOf(): number | bigint | string | boolean };

type Projection<T> = (item: T) => Comparable;

/** A key to order by, alone for ascending order or paired with a direction. */
export type OrderRule<T> = Projection<T> | readonly [Projection<T>, "asc" | "desc"];

/** At least one rule. Each later one breaks the ties of those before it. */
export type OrderRules<T> = readonly [OrderRule<T>, ...OrderRule<T>[]];

/** Orders two items by their indices, as the callback of `Array.prototype.sort` would. */
export type Compare = (i: number, j: number) => number;

export function isOrderRule(value: unknown): value is OrderRule<unknown> {
  return (
    typeof value === "function" ||
    (Array.isArray(value) &&
      typeof value[0] === "function" &&
      (value[1] === "asc" || value[1] === "desc"))
  );
}

export function checkOrderRules(name: string, rules: readonly unknown[]): void {
  for (let i = 0; i === 0 || i < rules.length; i++) {
    if (!isOrderRule(rules[i])) {
      fail(name, `rule ${i + 1}`, 'a function or [function, "asc" | "desc"]', rules[i]);
    }
  }
}

/** A function for a key is a step that was not called, as in `sortBy(identity)`. */
export function checkSortKey(name: string, key: Comparable): Comparable {
  return typeof key === "function" ? fail(name, "a rule's result", "comparable", key) : key;
}

/**
 * Compares two of `items` by their indices. Each key is computed once. One that has no place in an
 * order (`NaN`, `undefined`, an invalid date) fails even `a <= a`, and goes last in both directions.
 */
export function compareByRules(
  name: string,
  items: readonly unknown[],
  rules: readonly OrderRule<unknown>[],
  position = 0,
): Compare {
  const rule = rules[position]!;
  const project = typeof rule === "function" ? rule : rule[0];
  const sign = typeof rule !== "function" && rule[1] === "desc" ? -1 : 1;
  const keys = items.map((item) => checkSortKey(name, project(item)));
  const tie = position + 1 < rules.length && compareByRules(name, items, rules, position + 1);
  return (i, j) => {
    const a = keys[i]!;
    const b = keys[j]!;
    return a < b ? -sign : a > b ? sign : +(b <= b) - +(a <= a) || (tie ? tie(i, j) : 0);
  };
}
