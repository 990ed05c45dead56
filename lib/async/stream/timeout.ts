import { checkAtLeast, checkOptions, fail } from "../../internal/check.js";
import { Lineage, leaveRunning } from "../../internal/lineage.js";
import { startTimer } from "../../internal/timer.js";
import { timedOut } from "../task/errors.js";
import { dual } from "./core/arguments.js";
import { lineagesAround } from "./core/lineage.js";
import { open } from "./core/open.js";
import { createStream, type Read, WAIT } from "./core/read.js";
import { detach } from "./core/reparent.js";
import { Scope } from "./core/scope.js";
import type { Source, Stream } from "./types.js";

/**
 * The limits of {@link timeout}. Give at least one.
 *
 * @example
 * ```ts
 * const slowStart: Stream.TimeoutOptions = { firstMs: 30_000, idleMs: 5000 };
 * ```
 */
export interface TimeoutOptions {
  /** The longest wait for the first item. By default it is `idleMs`. */
  readonly firstMs?: number | undefined;
  /** The longest wait for each later item, and for the end. No limit by default. */
  readonly idleMs?: number | undefined;
}

function timed(outer: Scope, source: Source<unknown>, firstMs: number, idleMs: number): Read {
  let limitMs = firstMs;
  let ready: unknown = WAIT;
  /** Set while an item is waited for. */
  let cancelTimer: (() => void) | undefined;
  /** Set while work that was left behind still runs. */
  let reportEnd: (() => void) | undefined;

  const scope = new Scope(() => {
    if (reportEnd && scope.isOver) {
      reportEnd();
      reportEnd = undefined;
    }
    // The next step may be busy and not read now. That time must not count against the source.
    if (cancelTimer) poll();
    outer.wake();
  }, outer);
  const lineage = new Lineage();
  lineage.parents = lineagesAround(outer);
  scope.lineage = lineage;
  scope.hold({ close: () => cancelTimer?.() });
  const read = open(scope, source);

  const poll = (): void => {
    try {
      if (!scope.closed) ready = read();
    } catch (error) {
      scope.fail(error);
    }
    if (ready === WAIT) return;
    cancelTimer?.();
    cancelTimer = undefined;
    limitMs = idleMs;
  };
  const expire = (): void => {
    scope.fail(timedOut(limitMs, lineage));
    if (!scope.isOver) reportEnd = leaveRunning(lineage);
    // What is stuck may ignore its signal too, so the run must not wait for it.
    detach(scope);
    outer.wake();
  };

  return () => {
    if (ready === WAIT) poll();
    if (scope.failure) throw scope.failure.error;
    const item = ready;
    ready = WAIT;
    if (item === WAIT && !scope.closed && limitMs < Infinity) {
      cancelTimer ??= startTimer(expire, limitMs);
    }
    return item;
  };
}

/**
 * Fails a stream with a {@link TimeoutError} when its source takes too long to produce an item.
 * Only the time spent waiting for the source counts, so a slow reader causes no timeout.
 *
 * When time is up, the source is closed and the calls in earlier steps are aborted. Like
 * `Task.timeout`, it does not wait for them, but they keep their slot in a `Task.limit`.
 *
 * @throws TypeError if neither limit is given. RangeError if one is negative.
 * @example
 * ```ts
 * const silent = Stream.channel<string>();
 * await pipe(
 *   silent,
 *   Stream.timeout({ firstMs: 5, idleMs: 1000 }),
 *   Stream.toArray(),
 * ); // => throws TimeoutError: Timed out after 5 ms
 * ```
 */
export function timeout<T>(source: Source<T>, options: TimeoutOptions): Stream<T>;
export function timeout(options: TimeoutOptions): <T>(source: Source<T>) => Stream<T>;
export function timeout(...args: unknown[]): unknown {
  return dual("Stream.timeout", args, (name, options: TimeoutOptions) => {
    const { idleMs = Infinity, firstMs = idleMs } = checkOptions(name, options);
    if (options.firstMs === undefined && options.idleMs === undefined) {
      fail(name, "firstMs or idleMs", "given", undefined);
    }
    checkAtLeast(name, "idleMs", idleMs);
    checkAtLeast(name, "firstMs", firstMs);
    return (source) => createStream((scope) => timed(scope, source, firstMs, idleMs));
  });
}
