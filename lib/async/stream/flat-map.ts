import { checkFunction } from "../../internal/check.js";
import { dual, toLimits } from "./core/arguments.js";
import { flattened } from "./core/flatten.js";
import type { Call } from "./core/read.js";
import type { Callback, ItemOf, Many, MapOptions, Source, Stream } from "./types.js";

/**
 * Turns each item into many: passes on the items of the source that `callback` returns. The call's
 * signal and its place in `concurrency` last until that source has ended.
 *
 * With a `concurrency` above 1 it reads that many sources at once, each into its share of `buffer`,
 * and begins no new one while `buffer` items wait. `ordered: false` interleaves their items.
 * In total, it can hold up to twice `buffer` items.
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
