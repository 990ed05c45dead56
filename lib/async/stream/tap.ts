import { checkFunction } from "../../internal/check.js";
import { dual } from "./core/arguments.js";
import { mapped } from "./core/calls.js";
import { after, type Call } from "./core/read.js";
import type { Effect, Source, Stream } from "./types.js";

/**
 * Runs a side effect, such as logging, for each item. `callback` is awaited, and the item is passed
 * on unchanged. A callback that returns a Task or a Result is a compile error, because the return
 * value would be ignored.
 *
 * @example
 * ```ts
 * const seen: string[] = [];
 * await pipe(
 *   ["tea", "milk"],
 *   Stream.tap((sku, { index }) => seen.push(`${index}: ${sku}`)),
 *   Stream.toArray(),
 * ); // => ["tea", "milk"]
 * seen; // => ["0: tea", "1: milk"]
 * ```
 */
export function tap<T, Out>(source: Source<T>, callback: Effect<T, Out>): Stream<T>;
export function tap<T, Out>(callback: Effect<T, Out>): (source: Source<T>) => Stream<T>;
export function tap(...args: unknown[]): unknown {
  return dual("Stream.tap", args, (name, callback: Call) => {
    checkFunction(name, "callback", callback);
    const call: Call = (item, context) => after(callback(item, context), () => item);
    return (source) => mapped(source, call);
  });
}
