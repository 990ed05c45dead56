import { checkAtLeast } from "../../internal/check.js";
import { startTimer } from "../../internal/timer.js";
import { dual } from "./core/arguments.js";
import { Newest } from "./core/newest.js";
import { open } from "./core/open.js";
import { createStream, type Read, WAIT } from "./core/read.js";
import type { Scope } from "./core/scope.js";
import type { Source, Stream } from "./types.js";

function throttled(scope: Scope, read: Read, ms: number): Read {
  const newest = new Newest(read);
  let hasStarted = false;
  let isPaused = false;
  let cancelTimer: (() => void) | undefined;
  scope.hold({ close: () => cancelTimer?.() });

  const resume = (): void => {
    isPaused = false;
    scope.wake();
  };

  return () => {
    // Later on, items that gathered behind a slow reader are stale, so only the newest counts.
    if (hasStarted) newest.catchUp();
    else hasStarted = newest.advance();
    if (scope.closed) return WAIT;
    if (newest.item !== WAIT) {
      if (isPaused) return WAIT;
      isPaused = true;
      cancelTimer = startTimer(resume, ms);
    }
    return newest.take();
  };
}

/**
 * Passes on at most one item every `ms`. The first item is passed on at once. If items arrive
 * during a pause, the newest one is passed on when the pause ends. The others are dropped. The last
 * item is therefore never lost.
 *
 * To slow a stream down without dropping items, use {@link mapTask} with `Task.rateLimit`.
 *
 * @throws RangeError if `ms` is negative.
 * @example
 * ```ts
 * await pipe([10, 20, 30, 100], Stream.throttle(5), Stream.toArray()); // => [10, 100]
 * ```
 */
export function throttle<T>(source: Source<T>, ms: number): Stream<T>;
export function throttle(ms: number): <T>(source: Source<T>) => Stream<T>;
export function throttle(...args: unknown[]): unknown {
  return dual("Stream.throttle", args, (name, ms: number) => {
    checkAtLeast(name, "ms", ms);
    return (source) => createStream((scope) => throttled(scope, open(scope, source), ms));
  });
}
