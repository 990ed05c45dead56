import { onAbort } from "../../internal/abort.js";
import { checkSignal } from "../../internal/check.js";
import { dual } from "./core/arguments.js";
import { open } from "./core/open.js";
import { createStream, END } from "./core/read.js";
import { Scope } from "./core/scope.js";
import { markStopped } from "./core/stopped.js";
import type { Source, Stream } from "./types.js";

/**
 * Stops a stream gracefully when `signal` aborts. The sources before this step are closed, and the
 * stream ends normally. Every item that was already read reaches the end. No call is aborted,
 * before or after this step.
 *
 * If an iterator is working on its next item, such as a generator at an `await`, `until` waits for
 * that item. To end a long wait, give the generator the same signal, or create it inside
 * {@link from} and use the signal that it receives.
 *
 * A file or a response stops between two records. {@link lines}, {@link sse} and {@link through}
 * never pass on an incomplete one. What they have not passed on counts as unread.
 *
 * `until` also stops the streams that a {@link flatMap} has opened. An array that `flatMap` has
 * already started is read to its end.
 *
 * @throws TypeError if `signal` is not an AbortSignal.
 * @example
 * ```ts
 * const stop = new AbortController();
 * await pipe(
 *   ["a", "b", "c", "d", "e"],
 *   Stream.until(stop.signal),
 *   Stream.tap((letter) => letter === "c" && stop.abort()),
 *   Stream.chunk(2),
 *   Stream.toArray(),
 * ); // => [["a", "b"], ["c"]]
 * ```
 */
export function until<T>(source: Source<T>, signal: AbortSignal): Stream<T>;
export function until(signal: AbortSignal): <T>(source: Source<T>) => Stream<T>;
export function until(...args: unknown[]): unknown {
  return dual("Stream.until", args, (name, signal: AbortSignal) => {
    checkSignal(name, signal);
    return (source) =>
      createStream((outer) => {
        const scope = new Scope(outer.wake, outer);
        scope.hold({ close: onAbort(signal, () => scope.stop()) });
        const read = open(scope, source);
        return () => {
          const item = read();
          if (item === END && scope.stopped) markStopped(outer);
          return item;
        };
      });
  });
}
