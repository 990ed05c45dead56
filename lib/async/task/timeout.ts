import { noop, onAbort } from "../../internal/abort.js";
import { checkAtLeast, checkOptionalFunction, checkOptions } from "../../internal/check.js";
import { descend, leaveRunning } from "../../internal/lineage.js";
import { startTimer } from "../../internal/timer.js";
import type { Literal } from "../../outcome/core/types.js";
import { err } from "../../outcome/result/result.js";
import { inPlaceOf } from "./advice.js";
import { checkResult } from "./check.js";
import { REPORTS_EFFECTS, type Reporter, withEffects } from "./effects.js";
import { type TimeoutError, timedOut } from "./errors.js";
import { eitherForm, taskStep } from "./step.js";
import type { AnyResult, AnyTask, Failing, Fixed, Policy } from "./types.js";

/**
 * The options of {@link Task.timeout}.
 *
 * @example
 * ```ts
 * const options: Task.TimeoutOptions<string> = { wait: true, error: () => "too slow" };
 * ```
 */
export interface TimeoutOptions<E = TimeoutError> {
  /**
   * Waits for the aborted work to settle before returning. If the work still succeeds, its value is
   * returned.
   */
  readonly wait?: boolean | undefined;
  /** Makes your own error, which is used instead of the default error. */
  readonly error?: ((timeout: TimeoutError) => E) | undefined;
}

/**
 * Fails a Task with a {@link TimeoutError} if it takes longer than `ms` milliseconds. It also
 * aborts the Task's signal. The error arrives on time even if the work ignores the signal. Such
 * work keeps its slot in a {@link Task.limit} until it ends.
 *
 * If the caller aborts first, the Task rejects at once with the abort reason. The signal of work
 * that settles in time is never aborted.
 *
 * @throws RangeError if `ms` is negative or NaN.
 * @example
 * ```ts
 * const slow = Task.delay(Task.ok("report"), 60_000);
 * const result = await pipe(slow, Task.timeout(5))();
 * !result.ok && result.error.message; // => "Timed out after 5 ms"
 * await Task.timeout(slow, 5, { error: () => "too slow" })();
 * // => { ok: false, error: "too slow" }
 * ```
 */
export function timeout<const E extends Literal = TimeoutError>(
  ms: number,
  options?: TimeoutOptions<E>,
): Policy<Fixed<E>>;
export function timeout<K extends AnyTask, const E extends Literal = TimeoutError>(
  task: K,
  ms: number,
  options?: TimeoutOptions<E>,
): Failing<K, Fixed<E>>;
export function timeout(...args: unknown[]): unknown {
  return eitherForm(args, timeoutStep, typeof args[0] === "function");
}

function timeoutStep(ms: number, options: TimeoutOptions<unknown> = {}) {
  const name = "Task.timeout";
  const { wait, error } = checkOptions(name, options);
  checkAtLeast(name, "ms", ms);
  checkOptionalFunction(name, "error", error);

  const interrupted = (signal: AbortSignal | undefined, inner: AbortController): AnyResult => {
    signal?.throwIfAborted();
    const late = err(inner.signal.reason);
    return error ? inPlaceOf(err(error(late.error)), [late]) : late;
  };
  const run = (task: AnyTask, signal: AbortSignal | undefined) =>
    new Promise<AnyResult>((resolve, reject) => {
      signal?.throwIfAborted();
      const inner = new AbortController();
      const lineage = descend(signal, inner.signal);
      let stopped = false;
      let reportEnd = noop;

      const stop = (reason: unknown): void => {
        stopped = true;
        cancelTimer();
        unlisten();
        inner.abort(reason);
        if (wait) return;
        reportEnd = leaveRunning(lineage);
        try {
          resolve(interrupted(signal, inner));
        } catch (thrown) {
          reject(thrown);
        }
      };
      const cancelTimer = startTimer(() => stop(timedOut(ms, lineage)), ms);
      const unlisten = onAbort(signal, stop);

      const attend = async (): Promise<AnyResult> => {
        try {
          const result = await task(inner.signal);
          if (!stopped || result?.ok) return withEffects(checkResult(name, result), lineage);
        } catch (thrown) {
          if (!stopped) throw thrown;
        } finally {
          cancelTimer();
          unlisten();
          reportEnd();
        }
        // Without `wait`, the caller has its answer already.
        return wait ? interrupted(signal, inner) : err(undefined);
      };
      // Through `resolve` itself, V8 finds the awaiting callers for the stack of an exception.
      attend().then(resolve, reject);
    });
  const step = taskStep(name, run);
  return (task: unknown): AnyTask => {
    const limited: Reporter = step(task);
    limited[REPORTS_EFFECTS] = true;
    return limited;
  };
}
