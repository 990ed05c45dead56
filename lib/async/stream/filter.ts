import { checkFunction } from "../../internal/check.js";
import { dual } from "./core/arguments.js";
import { mapped, SKIP } from "./core/calls.js";
import { after, type Call } from "./core/read.js";
import type { Callback, Context, MaybePromise, Source, Stream } from "./types.js";

/**
 * Keeps the items that pass `predicate`, which may be async. A type guard narrows them.
 *
 * @example
 * ```ts
 * await pipe(
 *   ["INFO started", "ERROR disk full"],
 *   Stream.filter((line) => line.startsWith("ERROR")),
 *   Stream.toArray(),
 * ); // => ["ERROR disk full"]
 * ```
 */
export function filter<T, Kept extends T>(
  source: Source<T>,
  predicate: (item: T, context: Context) => item is Kept,
): Stream<Kept>;
export function filter<T>(
  source: Source<T>,
  predicate: Callback<T, MaybePromise<boolean>>,
): Stream<T>;
export function filter<T, Kept extends T>(
  predicate: (item: T, context: Context) => item is Kept,
): (source: Source<T>) => Stream<Kept>;
export function filter<T>(
  predicate: Callback<T, MaybePromise<boolean>>,
): (source: Source<T>) => Stream<T>;
export function filter(...args: unknown[]): unknown {
  return dual("Stream.filter", args, (name, predicate: Call) => {
    checkFunction(name, "predicate", predicate);
    const call: Call = (item, context) =>
      after(predicate(item, context), (keep) => (keep ? item : SKIP));
    return (source) => mapped(source, call);
  });
}
