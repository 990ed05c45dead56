import { checkOptionalFunction, checkOptions } from "../../internal/check.js";
import { err } from "../../outcome/result/result.js";
import { isOutage } from "./advice.js";
import { checkResult } from "./check.js";
import {
  type CircuitSettings,
  type CircuitState,
  checkCircuitState,
  count,
  DEFAULTS,
  dropOld,
  NAME,
  type Slice,
  withChanges,
} from "./circuit.js";
import { CircuitOpenError } from "./errors.js";
import { declareState } from "./held-state.js";
import { taskStep } from "./step.js";
import type { ErrorFor, ErrorIn, Policy } from "./types.js";

/**
 * The options of {@link Task.circuitBreaker}.
 *
 * @example
 * ```ts
 * const timeoutsOnly: Task.CircuitBreakerOptions = {
 *   when: (error) => error instanceof TimeoutError,
 * };
 * ```
 */
export interface CircuitBreakerOptions<E = unknown> extends CircuitSettings {
  /**
   * Chooses which errors count as failures. Other errors count as successes. By default, every
   * error is a failure, except an {@link HttpError} with a 4xx status other than 408 and 429.
   */
  readonly when?: ((error: E) => boolean | PromiseLike<boolean>) | undefined;
  /** Called when the circuit opens or closes, and when a probe starts. */
  readonly onChange?: ((state: CircuitState) => void) | undefined;
}

/**
 * What {@link Task.circuitBreaker} returns: a policy whose circuit is shared by every Task it
 * wraps.
 *
 * @example
 * ```ts
 * const payments: Task.CircuitBreaker = Task.circuitBreaker({ resetMs: 10_000 });
 * ```
 */
export interface CircuitBreaker<Accepts = unknown, In = unknown>
  extends Policy<CircuitOpenError, Accepts, In> {
  inspect(): CircuitState;
  /** Restores a state that `inspect` returned. The state may come from another process. */
  restore(state: CircuitState): void;
  /** Closes the circuit and forgets all calls. */
  reset(): void;
  configure(changes: CircuitSettings): void;
}

/** The time from one opening or closing of the circuit to the next. */
interface Phase {
  openedAt: number | null;
  readonly window: Slice[];
  /** The latest probe, while it runs. */
  probe?: { startedAt: number } | undefined;
}

/**
 * Stops calling a service that keeps failing. The circuit opens when the failure rate in the window
 * reaches `threshold`. While the circuit is open, calls fail at once with a
 * {@link CircuitOpenError}.
 *
 * After `resetMs`, one call is allowed as a probe. If the probe succeeds, the circuit closes. If it
 * fails, the circuit opens again. If it has not settled after another `resetMs`, one more call is
 * allowed.
 *
 * Exceptions and aborts are not counted, so put {@link Task.timeout} before the breaker. The
 * breaker uses no timer.
 *
 * @throws RangeError if an option is out of range.
 * @example
 * ```ts
 * const breaker = Task.circuitBreaker({ minimumCalls: 2, resetMs: 30_000 });
 * const charge = pipe(Task.err("gateway down"), breaker);
 * await charge(); // => { ok: false, error: "gateway down" }
 * await charge(); // => { ok: false, error: "gateway down" }
 * breaker.inspect().status; // => "open"
 * const result = await charge();
 * !result.ok && result.error instanceof CircuitOpenError; // => true
 * ```
 */
export function circuitBreaker<In = unknown, E = ErrorIn<In>>(
  options?: CircuitBreakerOptions<ErrorFor<In, E>>,
): CircuitBreaker<NoInfer<E>, In>;
export function circuitBreaker(options: CircuitBreakerOptions = {}): unknown {
  const { when, onChange } = checkOptions(NAME, options);
  checkOptionalFunction(NAME, "when", when);
  checkOptionalFunction(NAME, "onChange", onChange);
  let settings = withChanges(DEFAULTS, options);
  // Replaced at every change, so that a call that began before one has no say after it.
  let phase: Phase = { openedAt: null, window: [] };

  const timeToProbe = (): number => {
    // A clock that is set back must not keep the circuit open for longer.
    phase.openedAt = Math.min(phase.openedAt!, Date.now());
    return Math.max(0, phase.openedAt + settings.resetMs - Date.now());
  };
  const awaitsProbe = ({ probe }: Phase): boolean => {
    if (!probe) return false;
    probe.startedAt = Math.min(probe.startedAt, Date.now());
    // Calls that arrive together get one probe, even if `resetMs` is 0.
    return Date.now() - probe.startedAt < Math.max(settings.resetMs, 1);
  };
  const inspect = (): CircuitState => {
    dropOld(phase.window, settings.windowMs, Date.now());
    const status = phase.openedAt === null ? "closed" : timeToProbe() > 0 ? "open" : "half-open";
    return {
      status,
      openedAt: phase.openedAt,
      window: phase.window.map((slice) => ({ ...slice })),
    };
  };
  const enter = (openedAt: number | null, window: Slice[] = []): void => {
    const changed = openedAt !== null || phase.openedAt !== null;
    phase = { openedAt, window };
    if (changed) onChange?.(inspect());
  };

  declareState(() => {
    dropOld(phase.window, settings.windowMs, Date.now());
    if (phase.openedAt === null) return phase.window.length > 0;
    return Date.now() < phase.openedAt + settings.resetMs + settings.windowMs;
  });

  const step = taskStep(NAME, async (task, signal) => {
    signal?.throwIfAborted();
    const mine = phase;
    const probe = mine.openedAt === null ? undefined : { startedAt: Date.now() };
    if (probe) {
      const retryAfterMs = timeToProbe();
      if (retryAfterMs > 0 || awaitsProbe(mine)) return err(new CircuitOpenError({ retryAfterMs }));
      mine.probe = probe;
    }
    try {
      if (probe) onChange?.(inspect());
      const result = checkResult(NAME, await task(signal));
      if (!result.ok) signal?.throwIfAborted();
      const failed = !result.ok && (when ? await when(result.error) : isOutage(result));
      if (mine !== phase) return result;
      if (probe) enter(failed ? Date.now() : null);
      else if (count(mine.window, settings, failed)) enter(Date.now());
      return result;
    } finally {
      if (mine.probe === probe) mine.probe = undefined;
    }
  });
  return Object.assign(step, {
    inspect,
    restore(state: CircuitState) {
      checkCircuitState(state);
      const window = state.window.map((slice) => ({ ...slice }));
      enter(state.openedAt, window);
    },
    reset: () => enter(null),
    configure(changes: CircuitSettings) {
      settings = withChanges(settings, checkOptions(NAME, changes));
    },
  });
}
