import { checkCount } from "../../internal/check.js";
import { dual } from "./core/arguments.js";
import { endingEarly } from "./core/ending-early.js";
import { open } from "./core/open.js";
import { END, WAIT } from "./core/read.js";
import type { Source, Stream } from "./types.js";

/**
 * Passes on the first `count` items of a stream, and then ends it. At the last item, it closes the
 * source and aborts the calls that are still running in earlier steps. The source may therefore be
 * endless.
 *
 * @throws RangeError if `count` is negative or not whole.
 * @example
 * ```ts
 * async function* invoiceNumbers() {
 *   for (let n = 1; ; n++) yield `INV-${n}`;
 * }
 * await pipe(invoiceNumbers(), Stream.take(2), Stream.toArray()); // => ["INV-1", "INV-2"]
 * ```
 */
export function take<T>(source: Source<T>, count: number): Stream<T>;
export function take(count: number): <T>(source: Source<T>) => Stream<T>;
export function take(...args: unknown[]): unknown {
  return dual("Stream.take", args, (name, count: number) => {
    checkCount(name, "count", count, 0);
    return (source) =>
      endingEarly((scope) => {
        const read = open(scope, source);
        let left = count;
        return () => {
          const item = left > 0 ? read() : END;
          if (item !== WAIT) left--;
          if (left === 0) scope.close();
          return item;
        };
      });
  });
}
