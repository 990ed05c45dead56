import { checkOptionalFunction, checkOptions } from "../../internal/check.js";
import { err } from "../../outcome/result/result.js";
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
import { taskStep } from "./step.js";
import type { ErrorFor, ErrorIn, Policy } from "./types.js";

/**
 * The options of {@link Task.circuitBreaker}.
 *
 * @example
 * ```ts
 * const outagesOnly: Task.CircuitBreakerOptions<HttpError> = { when: (e) => e.status >= 500 };
 * ```
 */
export interface CircuitBreakerOptions<E = unknown> extends CircuitSettings {
  /**
   * Chooses the errors that count as failures; the others count as successes. By default, all do.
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
  /** Takes over a state from `inspect`, which may have come from another process. */
  restore(state: CircuitState): void;
  /** Closes the circuit and forgets all calls. */
  reset(): void;
  configure(changes: CircuitSettings): void;
}

/**
 * Stops calling a service that keeps failing. When the share of failures in the window reaches
 * `threshold`, the circuit opens, and calls fail at once with a {@link CircuitOpenError}. After
 * `resetMs` one call goes through as a probe: its success closes the circuit, its failure opens it
 * anew.
 *
 * Exceptions and aborts are not counted, so put {@link Task.timeout} before the breaker. It uses no
 * timer.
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
  let phase = { openedAt: null as number | null, window: [] as Slice[], probing: false };

  const timeToProbe = (): number => {
    // A clock that is set back must not keep the circuit open for longer.
    phase.openedAt = Math.min(phase.openedAt!, Date.now());
    return Math.max(0, phase.openedAt + settings.resetMs - Date.now());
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
    phase = { openedAt, window, probing: false };
    if (changed) onChange?.(inspect());
  };

  const step = taskStep(NAME, async (task, signal) => {
    signal?.throwIfAborted();
    const mine = phase;
    const isProbe = mine.openedAt !== null;
    if (isProbe) {
      const retryAfterMs = timeToProbe();
      if (retryAfterMs > 0 || mine.probing) return err(new CircuitOpenError({ retryAfterMs }));
      mine.probing = true;
    }
    try {
      if (isProbe) onChange?.(inspect());
      const result = checkResult(NAME, await task(signal));
      if (!result.ok) signal?.throwIfAborted();
      const failed = !result.ok && (!when || (await when(result.error)));
      if (mine !== phase) return result;
      if (isProbe) enter(failed ? Date.now() : null);
      else if (count(mine.window, settings, failed)) enter(Date.now());
      return result;
    } finally {
      if (isProbe) mine.probing = false;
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
