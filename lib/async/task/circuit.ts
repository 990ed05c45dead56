import { checkAtLeast, checkCount, checkFraction, fail } from "../../internal/check.js";

/**
 * When a {@link Task.circuitBreaker} opens, and for how long.
 *
 * @example
 * ```ts
 * const touchy: Task.CircuitSettings = { threshold: 0.2, minimumCalls: 5 };
 * ```
 */
export interface CircuitSettings {
  /** The failure rate at which the circuit opens, above 0 and at most 1. 0.5 by default. */
  readonly threshold?: number | undefined;
  /** The minimum number of calls in the window before the circuit can open. 10 by default. */
  readonly minimumCalls?: number | undefined;
  /**
   * The length of the window in which calls are counted. It is accurate to a twentieth of its
   * length. 60,000 by default.
   */
  readonly windowMs?: number | undefined;
  /** How long the circuit stays open before it allows a probe. 30,000 by default. */
  readonly resetMs?: number | undefined;
}

/**
 * All that a circuit breaker knows, as plain data that survives JSON. Times are from `Date.now()`.
 *
 * @example
 * ```ts
 * const saved: Task.CircuitState = Task.circuitBreaker().inspect();
 * ```
 */
export interface CircuitState {
  readonly status: "closed" | "open" | "half-open";
  /** `null` while it is closed. */
  readonly openedAt: number | null;
  /** The recent calls, counted in slices of time, oldest first. */
  readonly window: readonly { since: number; calls: number; failures: number }[];
}

export type Settings = Readonly<Record<keyof CircuitSettings, number>>;
export type Slice = CircuitState["window"][number];

export const NAME = "Task.circuitBreaker";

export const DEFAULTS: Settings = {
  threshold: 0.5,
  minimumCalls: 10,
  windowMs: 60_000,
  resetMs: 30_000,
};

export function withChanges(settings: Settings, changes: CircuitSettings): Settings {
  const { threshold = settings.threshold, minimumCalls = settings.minimumCalls } = changes;
  const { windowMs = settings.windowMs, resetMs = settings.resetMs } = changes;
  checkFraction(NAME, "threshold", threshold);
  if (threshold === 0) fail(NAME, "threshold", "above 0", threshold, RangeError);
  checkCount(NAME, "minimumCalls", minimumCalls);
  checkAtLeast(NAME, "windowMs", windowMs, 1);
  checkAtLeast(NAME, "resetMs", resetMs);
  return { threshold, minimumCalls, windowMs, resetMs };
}

export function checkCircuitState(state: CircuitState): void {
  const isSlice = (slice: Slice): boolean =>
    [slice?.since, slice?.calls, slice?.failures].every(Number.isFinite);
  const isValid =
    Array.isArray(state?.window) &&
    state.window.every(isSlice) &&
    (state.openedAt === null || Number.isFinite(state.openedAt));
  if (!isValid) fail(NAME, "state", "what inspect() returned", state);
}

export function dropOld(window: Slice[], windowMs: number, now: number): void {
  // A clock that is set back must not make calls count for longer.
  for (let i = window.length - 1; i >= 0 && window[i]!.since > now; i--) window[i]!.since = now;
  while (window[0] && window[0].since + windowMs <= now) window.shift();
}

/** Counts a call into the window, and tells whether the circuit should now open. */
export function count(window: Slice[], settings: Settings, failed: boolean): boolean {
  const now = Date.now();
  dropOld(window, settings.windowMs, now);
  let last = window.at(-1);
  if (!last || now - last.since >= settings.windowMs / 20) {
    last = { since: now, calls: 0, failures: 0 };
    window.push(last);
  }
  last.calls++;
  if (failed) last.failures++;

  let calls = 0;
  let failures = 0;
  for (const slice of window) {
    calls += slice.calls;
    failures += slice.failures;
  }
  return calls >= settings.minimumCalls && failures / calls >= settings.threshold;
}
