import { noop, onAbort } from "../../internal/abort.js";
import {
  checkAtLeast,
  checkCount,
  checkOptionalFunction,
  checkOptions,
  fail,
} from "../../internal/check.js";
import { hasIterator } from "../../internal/iterable.js";
import { descend, type Lineage, leaveRunning } from "../../internal/lineage.js";
import { startTimer } from "../../internal/timer.js";
import type { ItemOf } from "../../internal/types.js";
import type { Err, Result } from "../../outcome/result/result.js";
import { adviceOf, inPlaceOf } from "./advice.js";
import { toGroup } from "./group.js";
import { runTask } from "./run.js";
import { checkingSignal, eitherForm, taskStep } from "./step.js";
import type { AnyResult, AnyTask, Failing, Operator, Policy, ValueIn, WorkValue } from "./types.js";

/**
 * The options of {@link Task.hedge}.
 *
 * @example
 * ```ts
 * const options: Task.HedgeOptions<WebSocket> = { afterMs: 900, dispose: (spare) => spare.close() };
 * ```
 */
export interface HedgeOptions<T = unknown> {
  /** How long after the start of one attempt the next one starts. */
  readonly afterMs: number;
  /**
   * The maximum number of attempts, including the first. 2 by default. With a list of Tasks, there
   * is one attempt for each Task.
   */
  readonly attempts?: number | undefined;
  /** Cleans up the value of each successful attempt that did not win. It may return a Task. */
  readonly dispose?: ((value: T) => unknown) | undefined;
  /**
   * With `true`, the result is returned only after the aborted attempts and `dispose` have ended.
   * An exception from `dispose` is then thrown. By default it is ignored.
   */
  readonly wait?: boolean | undefined;
}

const NAME = "Task.hedge";

/**
 * Reduces waiting time by starting extra attempts when a Task is slow. A new attempt starts when
 * the latest one has run for `afterMs`, or at once when an attempt fails.
 *
 * The first success is the result, at once. The other attempts are aborted. The signal of the
 * successful attempt is never aborted. If all attempts fail, the result is the error that came
 * last.
 *
 * With a list, it tries the Tasks in order. With one Task, it runs that Task again, except after an
 * error with `retryable: false` or a `retryAfterMs`. It sends no second POST or PATCH, unless
 * {@link Task.fetch} was told that the request is safe to repeat.
 *
 * @throws RangeError if an option is out of range, or the list is empty.
 * @example
 * ```ts
 * const primary = Task.delay(Task.ok("primary"), 60_000);
 * await Task.hedge([primary, Task.ok("mirror")], { afterMs: 5 })();
 * // => { ok: true, value: "mirror" }
 * await pipe(Task.ok("quick"), Task.hedge({ afterMs: 900 }))(); // => { ok: true, value: "quick" }
 * ```
 */
export function hedge<K extends AnyTask>(task: K, options: HedgeOptions<WorkValue<K>>): Failing<K>;
export function hedge<All extends Iterable<AnyTask>>(
  tasks: All,
  options: Omit<HedgeOptions<WorkValue<ItemOf<All>>>, "attempts">,
): Failing<ItemOf<All>>;
export function hedge(
  options: Omit<HedgeOptions, "dispose"> & { readonly dispose?: never },
): Policy;
export function hedge<In = unknown, T = ValueIn<In>>(
  options: HedgeOptions<T>,
): Operator<Result<NoInfer<T>, unknown>, never, never, In>;
export function hedge(...args: unknown[]): unknown {
  if (hasIterator(args[0])) return hedgeList(args[0], args[1] as HedgeOptions);
  return eitherForm(args, hedgeStep, typeof args[0] === "function");
}

function checkHedgeOptions(options: HedgeOptions): HedgeOptions {
  checkAtLeast(NAME, "afterMs", checkOptions(NAME, options).afterMs);
  checkOptionalFunction(NAME, "dispose", options.dispose);
  return { ...options };
}

function hedgeStep(given: HedgeOptions) {
  const options = checkHedgeOptions(given);
  const { attempts = 2 } = options;
  checkCount(NAME, "attempts", attempts);
  if (attempts === Infinity) fail(NAME, "attempts", "finite", attempts, RangeError);
  return taskStep(NAME, (task, signal) => runHedged([task], attempts, options, signal));
}

function hedgeList(list: Iterable<unknown>, given: HedgeOptions): AnyTask {
  const options = checkHedgeOptions(given);
  const { tasks } = toGroup(NAME, list);
  if (tasks.length === 0) fail(NAME, "the number of tasks", "at least 1", 0, RangeError);
  if (options.attempts !== undefined) {
    fail(NAME, "attempts", "left out for a list of Tasks", options.attempts);
  }
  return checkingSignal(NAME, (signal) => runHedged(tasks, 1, options, signal));
}

type Ending = { result: AnyResult } | { thrown: unknown };

interface Attempt {
  readonly task: AnyTask;
  readonly controller: AbortController;
  readonly lineage: Lineage;
  reportEnd: () => void;
}

/** Runs each of the `tasks` up to `times` times. */
async function runHedged(
  tasks: readonly AnyTask[],
  times: number,
  { afterMs, dispose, wait }: HedgeOptions,
  signal: AbortSignal | undefined,
): Promise<AnyResult> {
  signal?.throwIfAborted();
  const plan = tasks.map((task) => ({ task, left: times }));
  const running = new Set<Attempt>();
  const attempts: Promise<void>[] = [];
  const failures: Err<unknown>[] = [];
  /** The Tasks whose server has asked for a pause. */
  const busy = new Set<AnyTask>();
  let failedDispose: { thrown: unknown } | undefined;
  let ending: Ending | undefined;
  let cancelTimer = noop;
  let answer = noop;
  const answered = new Promise<void>((resolve) => {
    answer = resolve;
  });

  const end = (how: Ending, reason?: unknown): void => {
    if (ending) return;
    ending = how;
    cancelTimer();
    for (const { controller } of running) controller.abort(reason);
    answer();
  };
  const discard = async (value: unknown): Promise<void> => {
    const cleanup = await dispose?.(value);
    if (typeof cleanup === "function") await runTask(NAME, cleanup as AnyTask, undefined);
  };
  const onFailure = ({ task, lineage }: Attempt, failure: Err<unknown>): void => {
    failures.push(failure);
    const { retryable, retryAfterMs } = adviceOf(failure);
    if (retryAfterMs > 0) busy.add(task);
    if (!retryable || retryAfterMs > 0 || lineage.effects > 0) {
      for (const entry of plan) if (entry.task === task) entry.left = 0;
    }
    startNext();
  };
  /** An attempt can come to its request long after it began, as when it has waited in a limit. */
  const onRequest = (attempt: Attempt): void => {
    if (attempt.controller.signal.aborted) return;
    if (busy.has(attempt.task)) attempt.controller.abort();
    else if (attempt.lineage.effects > 0) {
      for (const twin of running) {
        if (twin !== attempt && twin.task === attempt.task) twin.controller.abort();
      }
    }
  };
  const run = async (attempt: Attempt): Promise<void> => {
    const { task, controller } = attempt;
    try {
      const result = await runTask(NAME, task, controller.signal).finally(() => {
        running.delete(attempt);
        attempt.reportEnd();
      });
      if (!result.ok) {
        if (!ending) onFailure(attempt, result);
      } else if (!ending) end({ result });
      else {
        await discard(result.value).catch((thrown) => {
          failedDispose ??= { thrown };
        });
      }
    } catch (thrown) {
      if (!controller.signal.aborted) end({ thrown });
    }
    if (!ending && running.size === 0) end({ result: inPlaceOf(failures.at(-1)!, failures) });
  };
  const hasActed = (task: AnyTask): boolean =>
    [...running].some((attempt) => attempt.task === task && attempt.lineage.effects > 0);
  const startNext = (): void => {
    cancelTimer();
    const entry = plan.find(({ task, left }) => left > 0 && !hasActed(task));
    if (!entry) return;
    entry.left--;
    cancelTimer = startTimer(startNext, afterMs);
    const { task } = entry;
    const controller = new AbortController();
    const lineage = descend(signal, controller.signal);
    const attempt = { task, controller, lineage, reportEnd: noop };
    lineage.isRacing = true;
    lineage.onRequest = () => onRequest(attempt);
    running.add(attempt);
    const settled = run(attempt);
    attempts.push(settled);
    // `end` has answered by then. Through this chain, V8 finds the callers for an exception's stack.
    settled.then(() => (ending ? undefined : new Promise<void>(noop))).then(answer);
  };

  const unlisten = onAbort(signal, (reason) => end({ thrown: reason }, reason));
  startNext();
  await answered;
  unlisten();
  // After the caller's abort, no attempt has lost, so each is awaited like any running work.
  if (wait ?? signal?.aborted) await Promise.all(attempts);
  else for (const loser of running) loser.reportEnd = leaveRunning(loser.lineage);
  if ("thrown" in ending!) throw ending.thrown;
  if (!wait || !failedDispose) return ending!.result;
  // The caller gets the exception and not the winner's value, so that must be closed too.
  if (ending!.result.ok) await discard(ending!.result.value);
  throw failedDispose.thrown;
}
