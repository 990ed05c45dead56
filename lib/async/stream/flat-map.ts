import { checkFunction } from "../../internal/check.js";
import { dual, toLimits } from "./core/arguments.js";
import { flattened } from "./core/flatten.js";
import type { Call } from "./core/read.js";
import type { Callback, ItemOf, Many, MapOptions, Source, Stream } from "./types.js";

/**
 * Turns each item into several items. `callback` returns an inner source, and the items of that
 * source are passed on. Until the inner source ends, the call keeps its signal and its slot in
 * `concurrency`.
 *
 * With a `concurrency` above 1, that many inner sources are read at the same time. Each one fills
 * its own share of `buffer`. No new inner source starts while `buffer` items are waiting. In total,
 * the step can hold up to twice `buffer` items. With `ordered: false`, the items of the inner
 * sources are interleaved.
 *
 * @param callback - Returns an iterable or async iterable, or a promise of one.
 * @throws RangeError if `concurrency` or `buffer` is not a whole number of at least 1.
 * @example
 * ```ts
 * const loadSkus = async (order: number) => (order === 1 ? ["tea", "milk"] : ["rice"]);
 * await pipe(
 *   [1, 2],
 *   Stream.flatMap((order) => loadSkus(order), { concurrency: 2 }),
 *   Stream.toArray(),
 * ); // => ["tea", "milk", "rice"]
 * ```
 */
export function flatMap<T, Out extends Many>(
  source: Source<T>,
  callback: Callback<T, Out>,
  options?: MapOptions,
): Stream<ItemOf<Awaited<Out>>>;
export function flatMap<T, Out extends Many>(
  callback: Callback<T, Out>,
  options?: MapOptions,
): (source: Source<T>) => Stream<ItemOf<Awaited<Out>>>;
export function flatMap(...args: unknown[]): unknown {
  return dual("Stream.flatMap", args, (name, callback: Call, options?: MapOptions) => {
    checkFunction(name, "callback", callback);
    const limits = toLimits(name, options);
    return (source) => flattened(name, source, callback, limits);
  });
}
