import { checkAtLeast, checkCount, checkOptions } from "../../internal/check.js";
import { Queue } from "../../internal/queue.js";
import { startTimer } from "../../internal/timer.js";
import type { QueueFullError } from "./errors.js";
import { checkRunaway, Gate } from "./gate.js";
import { runTask } from "./run.js";
import { taskStep } from "./step.js";
import type { Policy } from "./types.js";

/**
 * The options of {@link Task.rateLimit}.
 *
 * @example
 * ```ts
 * const tenASecond: Task.RateLimitOptions = { limit: 10, intervalMs: 1000 };
 * ```
 */
export interface RateLimitOptions {
  /** How many calls may start in any `intervalMs`. */
  readonly limit: number;
  readonly intervalMs: number;
}

/**
 * What {@link Task.rateLimit} returns: a policy whose quota is shared by every Task that it wraps.
 *
 * @example
 * ```ts
 * const quota: Task.RateLimit = Task.rateLimit({ limit: 10, intervalMs: 1000 });
 * ```
 */
export interface RateLimit<Added = never> extends Policy<Added> {
  /** `available` is how many calls could start now. */
  inspect(): { limit: number; intervalMs: number; available: number; waiting: number };
  /** Takes effect at once, for waiting calls too. */
  configure(changes: {
    readonly limit?: number | undefined;
    readonly intervalMs?: number | undefined;
  }): void;
}

/**
 * Lets at most `limit` Tasks start in any `intervalMs`; the others wait their turn. The window
 * slides, so there is no edge at which twice the limit gets through. An abort ends the wait at once
 * and spends no quota. A timer runs only while someone waits.
 *
 * @param options - With `maxWaiting`, a call that finds that many waiting fails with a
 * {@link QueueFullError}. Without it 100,000 may wait, and one more rejects with a RangeError.
 * @throws RangeError if `limit` or `intervalMs` is below 1.
 * @example
 * ```ts
 * const quota = Task.rateLimit({ limit: 10, intervalMs: 60_000 });
 * await pipe(Task.ok("sent"), quota)(); // => { ok: true, value: "sent" }
 * quota.inspect().available; // => 9
 * ```
 */
export function rateLimit(
  options: RateLimitOptions & { readonly maxWaiting: number },
): RateLimit<QueueFullError>;
export function rateLimit(options: RateLimitOptions): RateLimit;
export function rateLimit(options: RateLimitOptions & { maxWaiting?: number }): unknown {
  const name = "Task.rateLimit";
  const checked = ({ limit, intervalMs }: RateLimitOptions): RateLimitOptions => {
    checkCount(name, "limit", limit);
    checkAtLeast(name, "intervalMs", intervalMs, 1);
    return { limit, intervalMs };
  };
  let rate = checked(checkOptions(name, options));
  const { maxWaiting = Infinity } = options;
  checkCount(name, "maxWaiting", maxWaiting, 0);

  /** When each call in the current window started. */
  const starts = new Queue<number>();
  let cancelTimer: (() => void) | undefined;

  const available = (): number => {
    const now = performance.now();
    while (starts.first && starts.first.item + rate.intervalMs <= now) starts.shift();
    return Math.max(0, rate.limit - starts.size);
  };
  const stopTimer = (): void => {
    cancelTimer?.();
    cancelTimer = undefined;
  };
  const advance = (): void => {
    stopTimer();
    gate.advance();
  };
  const gate: Gate = new Gate({
    room: available,
    maxWaiting: () => maxWaiting,
    beforeWait(waiting) {
      if (options.maxWaiting === undefined) checkRunaway(name, waiting);
    },
    onLine() {
      if (gate.waiting === 0) stopTimer();
      else if (!cancelTimer) {
        const left = starts.first ? starts.first.item + rate.intervalMs - performance.now() : 0;
        cancelTimer = startTimer(advance, Math.max(0, Math.ceil(left)));
      }
    },
  });

  const step = taskStep(name, (task, signal) =>
    gate.enter(() => {
      const start = starts.join(performance.now());
      const result = runTask(name, task, signal);
      // Counted from here, so that the limit also holds by the clock that the Task itself reads.
      start.item = performance.now();
      return result;
    }, signal),
  );
  return Object.assign(step, {
    inspect: () => ({ ...rate, available: available(), waiting: gate.waiting }),
    configure(changes: Partial<RateLimitOptions>) {
      const { limit = rate.limit, intervalMs = rate.intervalMs } = checkOptions(name, changes);
      rate = checked({ limit, intervalMs });
      advance();
    },
  });
}
