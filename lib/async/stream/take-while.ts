import { checkFunction } from "../../internal/check.js";
import { dual } from "./core/arguments.js";
import { runCalls } from "./core/calls.js";
import { endingEarly } from "./core/ending-early.js";
import { after, type Call, END } from "./core/read.js";
import type { Callback, Context, MaybePromise, Source, Stream } from "./types.js";

/**
 * Passes items on while they pass `predicate`. The first item that fails is dropped, and the source
 * is closed.
 *
 * @example
 * ```ts
 * await pipe(
 *   ["Host: shop", "Accept: text/html", "", "the body"],
 *   Stream.takeWhile((line) => line !== ""),
 *   Stream.count(),
 * ); // => 2
 * ```
 */
export function takeWhile<T, Kept extends T>(
  source: Source<T>,
  predicate: (item: T, context: Context) => item is Kept,
): Stream<Kept>;
export function takeWhile<T>(
  source: Source<T>,
  predicate: Callback<T, MaybePromise<boolean>>,
): Stream<T>;
export function takeWhile<T, Kept extends T>(
  predicate: (item: T, context: Context) => item is Kept,
): (source: Source<T>) => Stream<Kept>;
export function takeWhile<T>(
  predicate: Callback<T, MaybePromise<boolean>>,
): (source: Source<T>) => Stream<T>;
export function takeWhile(...args: unknown[]): unknown {
  return dual("Stream.takeWhile", args, (name, predicate: Call) => {
    checkFunction(name, "predicate", predicate);
    const call: Call = (item, context) =>
      after(predicate(item, context), (keep) => (keep ? item : END));
    return (source) => endingEarly((scope) => runCalls(scope, source, call));
  });
}
