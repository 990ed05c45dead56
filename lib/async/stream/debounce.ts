import { checkAtLeast } from "../../internal/check.js";
import { startTimer } from "../../internal/timer.js";
import { dual } from "./core/arguments.js";
import { Newest } from "./core/newest.js";
import { open } from "./core/open.js";
import { createStream, type Read, WAIT } from "./core/read.js";
import type { Scope } from "./core/scope.js";
import type { Source, Stream } from "./types.js";

function debounced(scope: Scope, read: Read, ms: number): Read {
  const newest = new Newest(read);
  let isDue = false;
  let cancelTimer: (() => void) | undefined;
  scope.hold({ close: () => cancelTimer?.() });

  const onDue = (): void => {
    isDue = true;
    scope.wake();
  };

  return () => {
    const hasNewItem = !isDue && newest.catchUp();
    if (scope.closed) return WAIT;
    if (isDue || newest.ending) {
      isDue = false;
      cancelTimer?.();
      return newest.take();
    }
    if (hasNewItem) {
      // The new timer first: Node takes its list of timers down whenever that becomes empty.
      const cancelOld = cancelTimer;
      cancelTimer = startTimer(onDue, ms);
      cancelOld?.();
    }
    return WAIT;
  };
}

/**
 * Waits for a pause in a stream, such as a pause in typing, and passes on the latest item. An item
 * is passed on when no newer one has arrived for `ms`. The other items are dropped. When the source
 * ends or fails, the waiting item is passed on at once.
 *
 * @throws RangeError if `ms` is negative.
 * @example
 * ```ts
 * await pipe(["t", "te", "tea"], Stream.debounce(200), Stream.toArray()); // => ["tea"]
 * ```
 */
export function debounce<T>(source: Source<T>, ms: number): Stream<T>;
export function debounce(ms: number): <T>(source: Source<T>) => Stream<T>;
export function debounce(...args: unknown[]): unknown {
  return dual("Stream.debounce", args, (name, ms: number) => {
    checkAtLeast(name, "ms", ms);
    return (source) => createStream((scope) => debounced(scope, open(scope, source), ms));
  });
}
