import { callbackStep, checkCallback } from "../../internal/operation.js";
import { collect, collectEach } from "../core/collect.js";
import type { Collection, HeldBy } from "../core/types.js";
import { type AnyOption, present } from "./check.js";
import { type Option, some, type ValueOf } from "./option.js";

/**
 * Combines several Options into one Option of all their values. The result is `None` if any value
 * is missing. A tuple gives a tuple, a record gives a record, and any other iterable gives an
 * array. An iterable is not read past the first `None`.
 *
 * @example
 * ```ts
 * Option.all({ width: Option.parseInt("4"), height: Option.parseInt("3") });
 * // => Option.some({ width: 4, height: 3 })
 * Option.all([Option.some(4), Option.none()]); // => Option.none()
 * ```
 */
export function all<C extends Collection<C, AnyOption>>(options: C): Option<HeldBy<C>>;
export function all(options: unknown): unknown {
  return collect("Option.all", present, some, options);
}

/**
 * Maps each item to an Option, and collects all the values. It stops reading at the first `None`
 * and returns `None`.
 *
 * @param callback - Gets the item and its index.
 * @example
 * ```ts
 * Option.traverse(["1", "2"], Option.parseInt); // => Option.some([1, 2])
 * pipe(["1", "x"], Option.traverse(Option.parseInt)); // => Option.none()
 * ```
 */
export function traverse<T, O extends AnyOption>(
  items: Iterable<T>,
  callback: (item: T, index: number) => O,
): Option<ValueOf<O>[]>;
export function traverse<T, O extends AnyOption>(
  callback: (item: T, index: number) => O,
): (items: Iterable<T>) => Option<ValueOf<O>[]>;
export function traverse(items: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("Option.traverse", traverse, items);
  checkCallback("Option.traverse", callback);
  return collectEach("Option.traverse", present, some, items, callback);
}
