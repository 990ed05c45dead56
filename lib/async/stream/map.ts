import { checkFunction } from "../../internal/check.js";
import { dual, toLimits } from "./core/arguments.js";
import { mapped } from "./core/calls.js";
import type { Call } from "./core/read.js";
import type { Callback, MapOptions, Mapped, Source, Stream } from "./types.js";

/**
 * Transforms each item of a stream with `callback`, which may be async. By default, the results
 * keep the order of the items.
 *
 * With a `concurrency` above 1, it continues to work while an item or the consumer is slow, up to
 * `buffer` items ahead. If a call throws, the source is closed and the other calls are aborted and
 * awaited. The stream then fails.
 *
 * A callback that returns a Task is a compile error. To run Tasks, use {@link mapTask}.
 *
 * @throws RangeError if `concurrency` or `buffer` is not a whole number of at least 1.
 * @example
 * ```ts
 * const loadPrice = async (sku: string) => sku.length * 2;
 * await pipe(
 *   ["tea", "milk"],
 *   Stream.map((sku) => loadPrice(sku), { concurrency: 8 }),
 *   Stream.toArray(),
 * ); // => [6, 8]
 * ```
 */
export function map<T, U, Seen = never>(
  callback: Callback<T, Mapped<U, Seen>>,
): (source: Source<T>) => Stream<Awaited<U>>;
export function map<T, U, Seen = never>(
  source: Source<T>,
  callback: Callback<T, Mapped<U, Seen>>,
  options?: MapOptions,
): Stream<Awaited<U>>;
export function map<T, U, Seen = never>(
  callback: Callback<T, Mapped<U, Seen>>,
  options?: MapOptions,
): (source: Source<T>) => Stream<Awaited<U>>;
export function map(...args: unknown[]): unknown {
  return dual("Stream.map", args, (name, callback: Call, options?: MapOptions) => {
    checkFunction(name, "callback", callback);
    const limits = toLimits(name, options);
    return (source) => mapped(source, callback, limits);
  });
}
