import { fail } from "../../internal/check.js";

export type Comparable =
  number | bigint | string | boolean | { valueOf(): number | bigint | string | boolean };

/** `null` and `undefined` are missing keys. */
export type SortKey = Comparable | null | undefined;

type Projection<T> = (item: T) => SortKey;

type Direction = "asc" | "desc";

/** A method's type, so that a comparator may declare narrower text than `string`. */
type TextComparator = { compare(a: string, b: string): number }["compare"];

/**
 * A sort key, with an optional direction. A key alone sorts in ascending order. A text key can also
 * have an `Intl.Collator` or a comparator, which is used instead of `<`.
 */
export type OrderRule<T> =
  | Projection<T>
  | readonly [Projection<T>, Direction]
  | readonly [(item: T) => string | null | undefined, Direction, Intl.Collator | TextComparator];

type Comparator = (a: Comparable, b: Comparable) => number;

/** One or more sort rules. Each rule breaks the ties of the rules before it. */
export type OrderRules<T> = readonly [OrderRule<T>, ...OrderRule<T>[]];

/** Orders two items by their indices, as the callback of `Array.prototype.sort` would. */
export type Compare = (i: number, j: number) => number;

/** The comparator of a rule, if it has one. A collator's `compare` needs no `this`. */
export function comparatorOf(rule: object): Comparator | undefined {
  const given = (rule as { 2?: Comparator & { compare?: Comparator } })[2];
  return given?.compare ?? given;
}

export function isOrderRule(value: unknown): value is OrderRule<unknown> {
  return (
    typeof value === "function" ||
    (Array.isArray(value) &&
      typeof value[0] === "function" &&
      (value[1] === "asc" || value[1] === "desc") &&
      (!value[2] || typeof comparatorOf(value) === "function"))
  );
}

export function checkOrderRules(name: string, rules: readonly unknown[]): void {
  for (let i = 0; i === 0 || i < rules.length; i++) {
    if (!isOrderRule(rules[i])) {
      fail(name, `rule ${i + 1}`, 'a function or [function, "asc" | "desc"]', rules[i]);
    }
  }
}

/**
 * Returns a key, or `NaN` for a missing one, since `<` would read `null` as 0. A function for a key is
 * a step that was not called, as in `sortBy(identity)`.
 */
export function checkSortKey(name: string, key: SortKey): Comparable {
  return typeof key === "function"
    ? fail(name, "a rule's result", "comparable", key)
    : (key ?? NaN);
}

/**
 * Compares two of `items` by their indices. Each key is computed once. One that has no place in an
 * order (`NaN`, a missing key, an invalid date) fails even `a <= a`, and goes last in both directions.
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
  const compare = comparatorOf(rule);
  let areNumbers = !compare;
  const keys = new Array(items.length);
  for (let i = 0; i < keys.length; i++) {
    const key = checkSortKey(name, project(items[i]));
    areNumbers &&= Number.isFinite(key);
    keys[i] = key;
  }
  const tie = position + 1 < rules.length && compareByRules(name, items, rules, position + 1);
  // Numbers get a function of their own, which stays fast after other calls have compared text.
  if (areNumbers) {
    return (i, j) => ((keys[i] as number) - (keys[j] as number)) * sign || (tie ? tie(i, j) : 0);
  }
  return (i, j) => {
    const a = keys[i]!;
    const b = keys[j]!;
    const order = compare && a === a && b === b ? compare(a, b) : a < b ? -1 : a > b ? 1 : 0;
    return order * sign || +(b <= b) - +(a <= a) || (tie ? tie(i, j) : 0);
  };
}
