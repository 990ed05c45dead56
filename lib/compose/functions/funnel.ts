import { checkFunction, checkObject, checkOptionalFunction, fail } from "../../internal/check.js";
import type { Plain } from "../../internal/plain.js";
import { startTimer } from "../../internal/timer.js";
import { checkWait } from "./checks.js";
import { watchClock } from "./clock-change.js";

/**
 * What {@link funnel} returns.
 *
 * @example
 * ```ts
 * const redraw: Funnel<[]> = funnel(() => {}, { minGapMs: 16, triggerAt: "start" });
 * redraw.isIdle; // => true
 * ```
 */
export interface Funnel<Args extends readonly unknown[], Batch = unknown> {
  /** Asks for a run, and hands its arguments to the reducer. */
  readonly call: (...args: Args) => void;
  /** Drops what has been gathered, and stops the timers. */
  readonly cancel: () => void;
  /** Stops waiting, and runs the callback now if a call is waiting. */
  readonly flush: () => void;
  /** Whether the funnel is idle: no burst and no gap is in progress. */
  readonly isIdle: boolean;
  /** What the reducer has gathered for the next run. */
  readonly pendingData: Batch | undefined;
}

interface Settings<Args extends readonly unknown[], Batch> {
  /** Folds a call into the batch, which is `undefined` at first. Without it no data is passed. */
  readonly reducer?: ((batch: Batch | undefined, ...args: Args) => Batch) | undefined;
  /** When in a burst to run; by default `"end"`. `"start"` drops the burst's other calls. */
  readonly triggerAt?: "start" | "end" | "both" | undefined;
  /** A burst ends when no call has come for this long. */
  readonly minQuietPeriodMs?: number | undefined;
  /** A burst ends this long after its first call, even if calls keep coming. */
  readonly maxBurstDurationMs?: number | undefined;
  /** The least time between two runs. */
  readonly minGapMs?: number | undefined;
}

/** A gap follows a run, so with nothing but a gap something has to start the first one. */
type Triggered =
  | { readonly minGapMs?: undefined }
  | { readonly triggerAt: "start" | "both" }
  | { readonly minQuietPeriodMs: number }
  | { readonly maxBurstDurationMs: number };

type Advice = {
  task: "nothing would run this Task: call it in the callback";
  result: "nothing would read this Result: check it in the callback";
};

/**
 * Combines many calls into fewer runs of `callback`. It can debounce (`minQuietPeriodMs`), throttle
 * (`minGapMs`) and batch (`reducer`), in any combination. The callback may call its own funnel.
 *
 * @throws RangeError if a time is negative.
 * @throws TypeError if `minGapMs` is the only time and `triggerAt` is `"end"`, which would never run.
 * @example
 * ```ts
 * const sent: string[][] = [];
 * const events = funnel((batch: string[]) => sent.push(batch), {
 *   reducer: (batch, event: string) => [...(batch ?? []), event],
 *   minQuietPeriodMs: 5,
 *   maxBurstDurationMs: 1000,
 * });
 * events.call("open");
 * events.call("click");
 * await new Promise((resolve) => setTimeout(resolve, 20));
 * sent; // => [["open", "click"]]
 * ```
 */
export function funnel<
  Args extends readonly unknown[] = [],
  Batch = unknown,
  Out = unknown,
  Seen = never,
>(
  callback: (batch: Batch) => Plain<Out, Seen, Advice>,
  options: Settings<Args, Batch> & Triggered,
): Funnel<Args, Batch>;
export function funnel<Args extends readonly unknown[] = [], Batch = unknown>(
  callback: (batch: Batch) => void,
  options: Settings<Args, Batch> & Triggered,
): Funnel<Args, Batch> {
  checkFunction("funnel", "callback", callback);
  checkFunnelOptions(options);
  const { reducer, triggerAt = "end", maxBurstDurationMs, minGapMs } = options;
  // With no time at all, a burst is the calls of one turn of the event loop.
  const quietMs =
    options.minQuietPeriodMs ?? ((maxBurstDurationMs ?? minGapMs) === undefined ? 0 : undefined);

  let due = false;
  let batch: Batch | undefined;
  const timers: Partial<Record<"quiet" | "burst" | "gap", (() => void) | undefined>> = {};

  const stop = (timer: keyof typeof timers): void => {
    timers[timer]?.();
    timers[timer] = undefined;
  };
  const inBurst = (): boolean => !!(timers.quiet ?? timers.burst);
  const isIdle = (): boolean => !inBurst() && !timers.gap;
  // All state is settled before the callback runs, since it may throw or call the funnel again.
  const runIfDue = (): void => {
    if (!due) return;
    const data = batch as Batch;
    due = false;
    batch = undefined;
    if (minGapMs !== undefined) timers.gap = startTimer(endGap, minGapMs);
    if (reducer) callback(data);
    else (callback as () => void)();
  };
  const endGap = (): void => {
    stop("gap");
    if (isIdle()) runIfDue();
  };
  const endBurst = (): void => {
    stop("quiet");
    stop("burst");
    if (isIdle()) runIfDue();
  };
  const extendBurst = (): void => {
    stop("quiet");
    if (quietMs !== undefined) timers.quiet = startTimer(endBurst, quietMs);
    if (maxBurstDurationMs !== undefined) timers.burst ??= startTimer(endBurst, maxBurstDurationMs);
  };

  const clockChanged = watchClock();

  return {
    call(...args) {
      if (clockChanged()) for (const timer of ["quiet", "burst", "gap"] as const) stop(timer);
      const opens = isIdle();
      if (opens || triggerAt !== "start") {
        batch = reducer?.(batch, ...args);
        due = true;
      }
      if (opens || inBurst()) extendBurst();
      if (opens && triggerAt !== "end") runIfDue();
    },
    cancel() {
      due = false;
      batch = undefined;
      endBurst();
      endGap();
    },
    flush() {
      endBurst();
      endGap();
    },
    get isIdle() {
      return isIdle();
    },
    get pendingData() {
      return batch;
    },
  };
}

function checkFunnelOptions<Args extends readonly unknown[], Batch>(
  options: Settings<Args, Batch>,
): void {
  checkObject("funnel", "options", options);
  const { reducer, triggerAt = "end", minQuietPeriodMs, maxBurstDurationMs, minGapMs } = options;
  checkOptionalFunction("funnel", "reducer", reducer);
  checkWait("funnel", "minQuietPeriodMs", minQuietPeriodMs);
  checkWait("funnel", "maxBurstDurationMs", maxBurstDurationMs);
  checkWait("funnel", "minGapMs", minGapMs);
  if (triggerAt === "start" || triggerAt === "both") return;
  if (triggerAt !== "end") fail("funnel", "triggerAt", '"start", "end" or "both"', triggerAt);
  if (minGapMs !== undefined && (minQuietPeriodMs ?? maxBurstDurationMs) === undefined) {
    fail("funnel", "triggerAt", '"start" or "both" when minGapMs is the only time', triggerAt);
  }
}
