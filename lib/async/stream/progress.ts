import { noop } from "../../internal/abort.js";
import { checkAtLeast, checkFunction, checkOptions } from "../../internal/check.js";
import { isThenable } from "../../internal/thenable.js";
import { startTimer } from "../../internal/timer.js";
import { dual } from "./core/arguments.js";
import { CallContext, Signals } from "./core/context.js";
import { open } from "./core/open.js";
import { type Call, createStream, END, type Read, WAIT } from "./core/read.js";
import { Scope } from "./core/scope.js";
import { throwIfErr } from "./core/settle.js";
import { wasStopped } from "./core/stopped.js";
import type { Callback, Effect, Source, Stream } from "./types.js";

/**
 * How far a stream has come.
 *
 * @example
 * ```ts
 * const perSecond = ({ count, elapsedMs }: Stream.Progress) => (count / elapsedMs) * 1000;
 * ```
 */
export interface Progress {
  /** The items that have reached this step. */
  readonly count: number;
  /** The time since the stream was started. */
  readonly elapsedMs: number;
  /** Whether the source was read to its end, which makes this the last report. */
  readonly done: boolean;
  /** `true` in the last report of a stream that {@link until} stopped. `done` is then `false`. */
  readonly stopped?: boolean;
  /** The time since the last item, or since the start. It is present only in a stall report. */
  readonly stalledMs?: number;
}

/**
 * The options of {@link progress}.
 *
 * @example
 * ```ts
 * const tenASecond: Stream.ProgressOptions = { intervalMs: 100 };
 * ```
 */
export interface ProgressOptions {
  /** The minimum time between two reports. 1,000 by default. With 0, every item is reported. */
  readonly intervalMs?: number | undefined;
  /**
   * Also sends a report when no item has passed for this long. The report is repeated at this
   * interval while the stall lasts. The cause of the stall may be before or after this step. Off by
   * default.
   */
  readonly stallMs?: number | undefined;
}

function reporting(
  outer: Scope,
  source: Source<unknown>,
  report: Call,
  intervalMs: number,
  stallMs: number,
): Read {
  const scope = new Scope(outer.wake, outer);
  const read = open(scope, source);
  const signals = new Signals({ scope });
  const startedAt = performance.now();
  let count = 0;
  let lastItemAt = 0;
  let dueAt = intervalMs;
  let isReporting = false;
  /** The item, or the `END`, that goes on when its report has settled. */
  let held: unknown = WAIT;
  let cancelTimer: (() => void) | undefined;
  scope.hold({ close: () => cancelTimer?.() });

  const send = (state: Progress, index: number): void => {
    const context = new CallContext(index, signals);
    const finish = (output: unknown): void => {
      throwIfErr(output);
      CallContext.release(context);
      isReporting = false;
    };
    isReporting = true;
    try {
      const output = report(state, context);
      if (isThenable(output)) scope.wait(Promise.resolve(output).then(finish), noop);
      else finish(output);
    } catch (error) {
      scope.fail(error);
    }
  };

  // From a timer, not from a read: when a later step is the one that is stuck, nobody reads.
  const checkForStall = (): void => {
    const elapsedMs = performance.now() - startedAt;
    const stalledMs = elapsedMs - lastItemAt;
    const isStalled = stalledMs >= stallMs;
    cancelTimer = startTimer(checkForStall, isStalled ? stallMs : stallMs - stalledMs);
    if (!isStalled || isReporting) return;
    send({ count, elapsedMs, done: false, stalledMs }, count);
    scope.wake();
  };

  const pull = (): void => {
    cancelTimer ??= stallMs < Infinity ? startTimer(checkForStall, stallMs) : noop;
    held = read();
    if (held === WAIT || scope.closed) return;
    const elapsedMs = performance.now() - startedAt;
    if (held === END) {
      cancelTimer();
      const ending = wasStopped(scope) ? { done: false, stopped: true } : { done: true };
      send({ count, elapsedMs, ...ending }, count);
      return;
    }
    count++;
    lastItemAt = elapsedMs;
    if (elapsedMs < dueAt) return;
    dueAt = elapsedMs + intervalMs;
    send({ count, elapsedMs, done: false }, count - 1);
  };

  return () => {
    try {
      if (held === WAIT && !isReporting && !scope.closed) pull();
    } catch (error) {
      scope.fail(error);
    }
    if (scope.failure) throw scope.failure.error;
    if (isReporting || scope.closed) return WAIT;
    const item = held;
    held = WAIT;
    return item;
  };
}

/**
 * Reports how many items have passed through a stream. The items are passed on unchanged. `report`
 * is called at the first item after each interval. It is called once more when the source ends or
 * {@link until} stops it. Each call is awaited.
 *
 * @throws RangeError if `intervalMs` is negative, or `stallMs` is below 1.
 * @example
 * ```ts
 * const log: string[] = [];
 * await pipe(
 *   ["tea", "milk", "rice"],
 *   Stream.progress(({ count, done }) => log.push(done ? `all ${count} done` : `${count} so far`)),
 *   Stream.count(),
 * );
 * log.at(-1); // => "all 3 done"
 * ```
 */
export function progress<T, Out, Seen = never>(
  source: Source<T>,
  report: Callback<Progress, Effect<Out, Seen>>,
  options?: ProgressOptions,
): Stream<T>;
export function progress<Out, Seen = never>(
  report: Callback<Progress, Effect<Out, Seen>>,
  options?: ProgressOptions,
): <T>(source: Source<T>) => Stream<T>;
export function progress(...args: unknown[]): unknown {
  return dual("Stream.progress", args, (name, report: Call, options: ProgressOptions = {}) => {
    checkFunction(name, "report", report);
    const { intervalMs = 1000, stallMs = Infinity } = checkOptions(name, options);
    checkAtLeast(name, "intervalMs", intervalMs);
    checkAtLeast(name, "stallMs", stallMs, 1);
    return (source) =>
      createStream((scope) => reporting(scope, source, report, intervalMs, stallMs));
  });
}
