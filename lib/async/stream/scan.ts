import { checkFunction } from "../../internal/check.js";
import { dual } from "./core/arguments.js";
import { runCalls } from "./core/calls.js";
import { after, createStream } from "./core/read.js";
import type { Reducer, Source, Stream } from "./types.js";

/** The stream of the totals after each item. */
export function totals(
  source: Source<unknown>,
  reducer: Reducer<unknown, unknown>,
  initial: unknown,
): Stream<unknown> {
  return createStream((scope) => {
    let total = initial;
    const keep = (next: unknown): unknown => {
      total = next;
      return total;
    };
    return runCalls(scope, source, (item, context) => after(reducer(total, item, context), keep));
  });
}

/**
 * Passes on a running total after each item. `reducer` computes the new total from the previous
 * total and the item, and may be async. `initial` itself is not passed on.
 *
 * @example
 * ```ts
 * await pipe(
 *   [100, -30, 5],
 *   Stream.scan((balance, payment) => balance + payment, 0),
 *   Stream.toArray(),
 * ); // => [100, 70, 75]
 * ```
 */
export function scan<T, Total>(
  source: Source<T>,
  reducer: Reducer<T, Total>,
  initial: Total,
): Stream<Total>;
export function scan<T, Total>(
  reducer: Reducer<T, Total>,
  initial: Total,
): (source: Source<T>) => Stream<Total>;
export function scan(...args: unknown[]): unknown {
  return dual("Stream.scan", args, (name, reducer: Reducer<unknown, unknown>, initial: unknown) => {
    checkFunction(name, "reducer", reducer);
    return (source) => totals(source, reducer, initial);
  });
}
