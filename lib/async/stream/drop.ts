import { checkCount } from "../../internal/check.js";
import { dual } from "./core/arguments.js";
import { mapped, SKIP } from "./core/calls.js";
import type { Source, Stream } from "./types.js";

/**
 * Skips the first `count` items of a stream, and passes on the rest.
 *
 * @throws RangeError if `count` is negative or not whole.
 * @example
 * ```ts
 * await pipe(["sku,price", "tea,4"], Stream.drop(1), Stream.toArray()); // => ["tea,4"]
 * ```
 */
export function drop<T>(source: Source<T>, count: number): Stream<T>;
export function drop(count: number): <T>(source: Source<T>) => Stream<T>;
export function drop(...args: unknown[]): unknown {
  return dual("Stream.drop", args, (name, count: number) => {
    checkCount(name, "count", count, 0);
    return (source) => mapped(source, (item, { index }) => (index < count ? SKIP : item));
  });
}
