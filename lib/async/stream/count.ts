import { dual } from "./core/arguments.js";
import { consume, toSignal } from "./core/consume.js";
import type { RunOptions, Source } from "./types.js";

/**
 * Runs a stream and counts its items. It does not keep the items in memory.
 *
 * @example
 * ```ts
 * await Stream.count(Stream.lines("tea\nmilk\n")); // => 2
 * ```
 */
export function count(source: Source<unknown>, options?: RunOptions): Promise<number>;
export function count(options?: RunOptions): (source: Source<unknown>) => Promise<number>;
export function count(...args: unknown[]): unknown {
  return dual("Stream.count", args, (name, options?: RunOptions) => {
    const signal = toSignal(name, options);
    return async (source) => {
      let seen = 0;
      await consume(source, signal, () => seen++);
      return seen;
    };
  });
}
