import { type Cancellable, cancellable, sleep } from "../../internal/abort.js";
import {
  checkAtLeast,
  checkCount,
  checkFraction,
  checkOptionalFunction,
  checkOptions,
} from "../../internal/check.js";
import { TIMER_SLACK_MS } from "../../internal/clock.js";
import { adviceOf } from "./advice.js";
import { checkResult } from "./check.js";
import { runReporting } from "./effects.js";
import { runEffect } from "./run.js";
import { eitherForm, taskStep } from "./step.js";
import type { AnyTask, ErrorFor, ErrorIn, Failing, Policy, WorkError } from "./types.js";

/**
 * The options of {@link Task.retry}. Attempts are numbered from 1.
 *
 * @example
 * ```ts
 * const patient: Task.RetryOptions<HttpError> = { attempts: 8, when: (e) => e.status === 503 };
 * ```
 */
export interface RetryOptions<E = unknown> {
  /** The maximum number of attempts, including the first. 3 by default. */
  readonly attempts?: number | undefined;
  /**
   * The wait before the first retry. 100 by default. It can also be a function that returns the
   * exact wait after each failed attempt. If the function returns `undefined`, the default backoff
   * is used.
   */
  readonly delayMs?: number | ((attempt: number, error: E) => number | undefined) | undefined;
  /** The backoff factor: each wait is multiplied by it to give the next. 2 by default. */
  readonly factor?: number | undefined;
  /**
   * The largest fraction of a wait that may be subtracted at random, from 0 to 1. 0.5 by default.
   */
  readonly jitter?: number | undefined;
  /**
   * The upper limit for the backoff and for `retryAfterMs`. By default it is 30,000, or `delayMs`
   * if that is greater.
   */
  readonly maxDelayMs?: number | undefined;
  /**
   * Chooses which errors are retried. By default, every error is retried unless it, or its
   * `cause`, has `retryable: false`. This function replaces that rule. It cannot repeat a POST or
   * PATCH that may have taken effect.
   */
  readonly when?: ((error: E) => boolean | PromiseLike<boolean>) | undefined;
  /**
   * Called before each wait between attempts. It is awaited, and a Task that it returns is run. If
   * it gives an `Err`, there are no more attempts, and the result is the error of the last one.
   */
  readonly onRetry?:
    | ((retry: Cancellable & { attempt: number; error: E; delayMs: number }) => unknown)
    | undefined;
}

/**
 * No value has this type. The data-last overload is tried first, and a Task that is written in a
 * data-first call takes its parameter and return types from there.
 */
type NotATask = AnyTask & { readonly "~never": never };

/**
 * Retries a Task that fails with an `Err`, with backoff between the attempts. It returns the Result
 * of the last attempt. An exception is treated as a bug and is never retried. An abort is not
 * retried either.
 *
 * An error with `retryable: false` is not retried. {@link Task.fetch} gives such an error where a
 * retry cannot help. An attempt that has sent a POST or PATCH that may have taken effect is not
 * repeated either, even if it was a later step that failed.
 *
 * If the error has a `retryAfterMs`, the wait is at least that long. If `retryAfterMs` is greater
 * than `maxDelayMs`, there are no more attempts. Both properties are also read from the error's
 * `cause`, which is where {@link Task.try} puts an exception.
 *
 * @throws RangeError if an option is out of range, when the policy is made.
 * @example
 * ```ts
 * let calls = 0;
 * const flaky = async () => (++calls < 3 ? Result.err("busy") : Result.ok("saved"));
 * await pipe(flaky, Task.retry({ attempts: 5, delayMs: 1 }))(); // => { ok: true, value: "saved" }
 * calls; // => 3
 * ```
 */
export function retry<In = unknown, E = ErrorIn<In>>(
  options?: RetryOptions<ErrorFor<In, E>> | NotATask,
): Policy<never, NoInfer<E>, In>;
export function retry<K extends AnyTask>(task: K, options?: RetryOptions<WorkError<K>>): Failing<K>;
export function retry<In = unknown, E = ErrorIn<In>>(
  options?: RetryOptions<ErrorFor<In, E>>,
): Policy<never, NoInfer<E>, In>;
export function retry(...args: unknown[]): unknown {
  return eitherForm(args, retryStep, typeof args[0] === "function");
}

function retryStep(options: RetryOptions = {}) {
  const name = "Task.retry";
  const { delayMs = 100, when, onRetry } = checkOptions(name, options);
  const custom = typeof delayMs === "function" ? delayMs : undefined;
  const firstMs = custom ? 100 : (delayMs as number);
  checkAtLeast(name, "delayMs", firstMs);
  const {
    attempts = 3,
    factor = 2,
    jitter = 0.5,
    maxDelayMs = Math.max(firstMs, 30_000),
  } = options;
  checkCount(name, "attempts", attempts);
  checkAtLeast(name, "factor", factor, 1);
  checkFraction(name, "jitter", jitter);
  checkAtLeast(name, "maxDelayMs", maxDelayMs);
  checkOptionalFunction(name, "when", when);
  checkOptionalFunction(name, "onRetry", onRetry);

  return taskStep(name, async (task, signal) => {
    signal?.throwIfAborted();
    for (let attempt = 1, backoff = firstMs; ; attempt++, backoff *= factor) {
      const result = checkResult(name, await runReporting(task, signal));
      if (result.ok) return result;
      signal?.throwIfAborted();
      const { error } = result;
      const { retryable, isUnsafe, retryAfterMs: floor } = adviceOf(result);
      if (attempt >= attempts || floor > maxDelayMs || isUnsafe) return result;
      if (!(when ? await when(error) : retryable)) return result;

      signal?.throwIfAborted();
      const chosen =
        custom?.(attempt, error) ?? Math.min(backoff, maxDelayMs) * (1 - jitter * Math.random());
      checkAtLeast(name, "delayMs", chosen);
      const ms = Math.max(chosen, floor);
      if (onRetry) {
        const call = { attempt, error, delayMs: ms, signal: cancellable(signal).signal };
        if (await runEffect(name, await onRetry(call), signal)) return result;
      }
      const notBefore = Date.now() + floor;
      await sleep(ms, signal);
      // A timer can fire a millisecond early, and a breaker would refuse the attempt for that.
      const early = notBefore - Date.now();
      if (early > 0 && early <= TIMER_SLACK_MS) await sleep(early, signal);
      signal?.throwIfAborted();
    }
  });
}
