import { noop } from "../../internal/abort.js";
import { checkAtLeast, checkCount, checkOptions, fail } from "../../internal/check.js";
import { Clock } from "../../internal/clock.js";
import { Queue } from "../../internal/queue.js";
import { startTimer } from "../../internal/timer.js";
import { holdMsOf } from "./advice.js";
import type { QueueFullError } from "./errors.js";
import { Gate } from "./gate.js";
import { declareState } from "./held-state.js";
import { runTask } from "./run.js";
import { taskStep } from "./step.js";
import type { AnyResult, AnyTask, Policy } from "./types.js";

/**
 * The options of {@link Task.rateLimit}.
 *
 * @example
 * ```ts
 * const tenASecond: Task.RateLimitOptions = { limit: 10, intervalMs: 1000 };
 * ```
 */
export interface RateLimitOptions {
  /** How many calls may start in any `intervalMs`. A call with a `cost` counts as that many. */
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
  /**
   * Returns a policy under which one call counts as `cost` calls, such as its number of tokens or
   * bytes. Calls start in the order that they arrive, so a cheap call never overtakes an expensive
   * one.
   *
   * @throws RangeError if `cost` is not a whole number from 0 to `limit`. A call rejects with that
   * error if `configure` has since set the limit below its cost.
   */
  cost(cost: number): Policy<Added>;
  /** `available` is the part of the limit that can be used now. */
  inspect(): { limit: number; intervalMs: number; available: number; waiting: number };
  /** Changes the rate limit at once, including for calls that are already waiting. */
  configure(changes: {
    readonly limit?: number | undefined;
    readonly intervalMs?: number | undefined;
  }): void;
}

/**
 * Limits how often Tasks start. At most `limit` Tasks start in any period of `intervalMs`, and the
 * others wait. It uses a sliding window, so the limit also holds across the boundary between two
 * intervals. An abort ends the wait at once and uses no quota. A timer runs only while a call is
 * waiting.
 *
 * When a Task fails with a `retryAfterMs`, as after an HTTP 429, no other call starts for that
 * long, or for 60 seconds if that is shorter.
 *
 * @param options - With `maxWaiting`, a call that finds that many waiting fails with a
 * {@link QueueFullError}. Without it 100,000 may wait, and one more rejects with a RangeError.
 * @throws RangeError if `limit` or `intervalMs` is below 1.
 * @example
 * ```ts
 * const quota = Task.rateLimit({ limit: 10, intervalMs: 60_000 });
 * await pipe(Task.ok("sent"), quota)(); // => { ok: true, value: "sent" }
 * await pipe(Task.ok("sent to five"), quota.cost(5))(); // => { ok: true, value: "sent to five" }
 * quota.inspect().available; // => 4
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
  const { maxWaiting } = options;
  if (maxWaiting !== undefined) checkCount(name, "maxWaiting", maxWaiting, 0);

  /** The calls in the current window, and the sum of their costs. */
  let starts = new Queue<{ at: number; cost: number }>();
  let used = 0;
  /** Until then, a server has asked for no calls. */
  let heldUntil = -Infinity;
  const clock = new Clock(() => {
    starts = new Queue();
    used = 0;
    heldUntil = -Infinity;
  });

  /** Forgets the calls that have left the window, and tells whether calls are held back. */
  const isHeld = (): boolean => {
    const now = clock.now();
    while (starts.first && starts.first.item.at + rate.intervalMs <= now)
      used -= starts.shift().cost;
    return now < heldUntil;
  };
  const unused = (): number => Math.max(0, rate.limit - used);
  const gate = new Gate(name, {
    room(cost) {
      // A call that can never fit has its turn at once, and is refused then.
      if (cost > rate.limit) return 1;
      if (isHeld()) return 0;
      return cost === 0 ? 1 : Math.floor(unused() / cost);
    },
    maxWaiting: () => maxWaiting,
    wakeLater(wake) {
      const due = isHeld() ? heldUntil : starts.first && starts.first.item.at + rate.intervalMs;
      if (due === undefined) return noop;
      const window = starts;
      const onTime = (): void => {
        clock.now();
        // A timer from before the clock was replaced says nothing about the new clock.
        if (starts === window) clock.reached(due);
        wake();
      };
      return startTimer(onTime, Math.max(0, Math.ceil(due - clock.now())));
    },
  });
  declareState(() => isHeld() || used > 0);

  const refuse = (cost: number): never =>
    fail(name, "cost", `at most the limit, ${rate.limit}`, cost, RangeError);
  const spend = async (cost: number, task: AnyTask, signal?: AbortSignal): Promise<AnyResult> => {
    if (cost > rate.limit) refuse(cost);
    const start = { at: clock.now(), cost };
    if (cost > 0) starts.join(start);
    used += cost;
    const running = runTask(name, task, signal);
    // Counted from here, so that the limit also holds by the clock that the Task itself reads.
    start.at = clock.now();
    const result = await running;
    const holdMs = result.ok ? 0 : holdMsOf(result);
    if (holdMs > 0) heldUntil = Math.max(clock.now() + holdMs, heldUntil);
    return result;
  };
  const stepOf = (cost: number) =>
    taskStep(name, (task, signal) =>
      gate.enter(() => spend(cost, task, signal), signal, { weight: cost }),
    );

  return Object.assign(stepOf(1), {
    cost(cost: number) {
      checkCount(name, "cost", cost, 0);
      if (cost > rate.limit || cost === Infinity) refuse(cost);
      return stepOf(cost);
    },
    inspect: () => ({ ...rate, available: isHeld() ? 0 : unused(), waiting: gate.waiting }),
    configure(changes: Partial<RateLimitOptions>) {
      const { limit = rate.limit, intervalMs = rate.intervalMs } = checkOptions(name, changes);
      rate = checked({ limit, intervalMs });
      gate.reconsider();
    },
  });
}
