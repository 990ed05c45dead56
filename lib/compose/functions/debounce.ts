import { checkFunction, checkObject, fail } from "../../internal/check.js";
import type { Plain } from "../../internal/plain.js";
import { startTimer } from "../../internal/timer.js";
import type { UnknownFunction } from "../../internal/types.js";
import { checkWait } from "./checks.js";
import { watchClock } from "./clock-change.js";

/**
 * What {@link debounce} returns.
 *
 * @example
 * ```ts
 * const search: Debouncer<[query: string], number> = debounce((q: string) => q.length, { waitMs: 5 });
 * search.isPending; // => false
 * ```
 */
export interface Debouncer<Args extends readonly unknown[], Out, Called = Out | undefined> {
  /** Requests a run with these arguments. Returns the result of the most recent run. */
  readonly call: (...args: Args) => Called;
  /** Cancels the pending run, and ends the wait. */
  readonly cancel: () => void;
  /** Ends the wait now, and runs the pending call if there is one. Returns the latest result. */
  readonly flush: () => Out | undefined;
  /** Whether the debouncer is currently waiting. */
  readonly isPending: boolean;
  /** The result of the latest run. */
  readonly cachedValue: Out | undefined;
}

interface Waits {
  /** How long calls must pause for a burst to end. By default `maxWaitMs`, or else 0. */
  readonly waitMs?: number | undefined;
  /** The longest that a call waits while the burst goes on. */
  readonly maxWaitMs?: number | undefined;
}

type Trailing = Waits & { readonly timing?: "trailing" | undefined };

type Leading =
  | (Waits & { readonly timing: "both" })
  | (Omit<Waits, "maxWaitMs"> & { readonly timing: "leading" });

type Advice = { task: "nothing would run this Task: call it in the callback" };

/**
 * Runs `fn` once for a burst of calls, such as key presses. The `timing` option decides when:
 * - `"trailing"`, the default, runs it after the burst, with the last arguments.
 * - `"leading"` runs it for the first call, and drops the other calls.
 * - `"both"` does both.
 *
 * `fn` may call its own debouncer. To keep the data of every call, use {@link funnel}.
 *
 * @throws RangeError if a time is negative, or `maxWaitMs` is below `waitMs`.
 * @example
 * ```ts
 * const searched: string[] = [];
 * const search = debounce((query: string) => searched.push(query), { waitMs: 5 });
 * search.call("t");
 * search.call("tea");
 * await new Promise((resolve) => setTimeout(resolve, 20));
 * searched; // => ["tea"]
 * ```
 */
export function debounce<Args extends readonly unknown[], Out, Seen = never>(
  fn: (...args: Args) => Plain<Out, Seen, Advice>,
  options: Trailing,
): Debouncer<Args, Out>;
export function debounce<Args extends readonly unknown[], Out, Seen = never>(
  fn: (...args: Args) => Plain<Out, Seen, Advice>,
  options: Leading,
): Debouncer<Args, Out, Out>;
export function debounce<Fn extends (...args: never) => unknown, Out = unknown, Seen = never>(
  fn: Fn & ((...args: never) => Plain<Out, Seen, Advice>),
  options: Trailing,
): Debouncer<Parameters<Fn>, ReturnType<Fn>>;
export function debounce<Fn extends (...args: never) => unknown, Out = unknown, Seen = never>(
  fn: Fn & ((...args: never) => Plain<Out, Seen, Advice>),
  options: Leading,
): Debouncer<Parameters<Fn>, ReturnType<Fn>, ReturnType<Fn>>;
export function debounce(
  fn: UnknownFunction,
  options: Waits & { readonly timing?: string | undefined },
): Debouncer<unknown[], unknown> {
  checkFunction("debounce", "fn", fn);
  checkObject("debounce", "options", options);
  const { timing = "trailing", maxWaitMs, waitMs = maxWaitMs ?? 0 } = options;
  checkWait("debounce", "maxWaitMs", maxWaitMs);
  checkWait("debounce", "waitMs", waitMs);
  if (maxWaitMs !== undefined && maxWaitMs < waitMs) {
    fail("debounce", "maxWaitMs", `at least waitMs (${waitMs})`, maxWaitMs, RangeError);
  }
  if (timing !== "trailing" && timing !== "leading" && timing !== "both") {
    fail("debounce", "timing", '"trailing", "leading" or "both"', timing);
  }

  let waiting: unknown[] | undefined;
  let receiver: unknown;
  let result: unknown;
  let stopQuietTimer: (() => void) | undefined;
  let stopMaxTimer: (() => void) | undefined;

  const takeWaiting = (): unknown[] | undefined => {
    const args = waiting;
    stopMaxTimer?.();
    waiting = stopMaxTimer = undefined;
    return args;
  };
  // All state is settled before `fn` runs, since it may throw or call the debouncer again.
  const runWaiting = (): void => {
    const args = takeWaiting();
    if (args) result = fn.apply(receiver, args);
  };
  const endBurst = (): void => {
    stopQuietTimer?.();
    stopQuietTimer = undefined;
  };
  const flush = (): unknown => {
    endBurst();
    runWaiting();
    return result;
  };

  const clockChanged = watchClock();

  const debouncer: Debouncer<unknown[], unknown> = {
    call(...args) {
      if (clockChanged()) debouncer.cancel();
      // `call` may have been made a method of the user's own object.
      receiver = this === debouncer ? undefined : this;
      const leads = !stopQuietTimer && timing !== "trailing";
      if (!leads && timing !== "leading") {
        waiting = args;
        if (maxWaitMs !== undefined) stopMaxTimer ??= startTimer(runWaiting, maxWaitMs);
      }
      stopQuietTimer?.();
      stopQuietTimer = startTimer(flush, waitMs);
      if (leads) result = fn.apply(receiver, args);
      return result;
    },
    cancel() {
      endBurst();
      takeWaiting();
    },
    flush,
    get isPending() {
      return stopQuietTimer !== undefined;
    },
    get cachedValue() {
      return result;
    },
  };
  return debouncer;
}
