import { callbackStep, checkCallback } from "../../internal/operation.js";
import { collect, collectEach } from "../core/collect.js";
import type { Collection, HeldBy, Members } from "../core/types.js";
import { type AnyResult, succeeded } from "./check.js";
import { type ErrorOf, ok, type Result, type ValueOf } from "./result.js";

/**
 * Combines several Results into one Result of all their values. If any is an `Err`, it returns the
 * first `Err` and reads no further. A tuple gives a tuple, a record gives a record, and any other
 * iterable gives an array. To collect every error, use {@link Validation.all}.
 *
 * @example
 * ```ts
 * Result.all([Result.ok(4), Result.ok("tea")]); // => Result.ok([4, "tea"])
 * Result.all({ price: Result.ok(4), stock: Result.err("offline") }); // => Result.err("offline")
 * ```
 */
export function all<C extends Collection<C, AnyResult>>(
  results: C,
): Result<HeldBy<C>, ErrorOf<Members<C>>>;
export function all(results: unknown): unknown {
  return collect("Result.all", succeeded, ok, results);
}

/**
 * Maps each item to a Result, and collects all the values. It stops reading at the first `Err` and
 * returns it.
 *
 * @param callback - Gets the item and its index.
 * @example
 * ```ts
 * const parse = (text: string) => (/^\d+$/.test(text) ? Result.ok(Number(text)) : Result.err(text));
 * Result.traverse(["1", "2"], parse); // => Result.ok([1, 2])
 * pipe(["1", "x", "y"], Result.traverse(parse)); // => Result.err("x")
 * ```
 */
export function traverse<T, R extends AnyResult>(
  items: Iterable<T>,
  callback: (item: T, index: number) => R,
): Result<ValueOf<R>[], ErrorOf<R>>;
export function traverse<T, R extends AnyResult>(
  callback: (item: T, index: number) => R,
): (items: Iterable<T>) => Result<ValueOf<R>[], ErrorOf<R>>;
export function traverse(items: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("Result.traverse", traverse, items);
  checkCallback("Result.traverse", callback);
  return collectEach("Result.traverse", succeeded, ok, items, callback);
}
