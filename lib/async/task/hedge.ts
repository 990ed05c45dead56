import { noop, onAbort } from "../../internal/abort.js";
import {
  checkAtLeast,
  checkCount,
  checkOptionalFunction,
  checkOptions,
  fail,
} from "../../internal/check.js";
import { hasIterator } from "../../internal/iterable.js";
import { startTimer } from "../../internal/timer.js";
import type { ItemOf } from "../../internal/types.js";
import type { Result } from "../../outcome/result/result.js";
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
   * With `false`, the result is returned without waiting for the aborted attempts or for `dispose`.
   * Exceptions from `dispose` are then ignored. Use it for work that ignores its signal.
   */
  readonly wait?: boolean | undefined;
}

const NAME = "Task.hedge";

/**
 * Reduces waiting time by starting extra attempts when a Task is slow. A new attempt starts when
 * the latest one has run for `afterMs`, or at once when an attempt fails.
 *
 * The first success is the result. The other attempts are aborted and awaited. The signal of the
 * successful attempt is never aborted. If all attempts fail, the result is the error that came
 * last.
 *
 * With a list, it tries the Tasks in order. With one Task, it runs that Task again, except after an
 * error with `retryable: false`. Hedge only work that is safe to do twice.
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
  return taskStep(NAME, (task, signal) => {
    let left = attempts;
    const next = (error?: unknown): AnyTask | undefined => {
      if ((error as { retryable?: unknown } | undefined)?.retryable === false) left = 0;
      return left-- > 0 ? task : undefined;
    };
    return runHedged(next, options, signal);
  });
}

function hedgeList(list: Iterable<unknown>, given: HedgeOptions): AnyTask {
  const options = checkHedgeOptions(given);
  const { tasks } = toGroup(NAME, list);
  if (tasks.length === 0) fail(NAME, "the number of tasks", "at least 1", 0, RangeError);
  if (options.attempts !== undefined) {
    fail(NAME, "attempts", "left out for a list of Tasks", options.attempts);
  }
  return checkingSignal("Task.hedge", (signal) => {
    let index = 0;
    return runHedged(() => tasks[index++], options, signal);
  });
}

type Ending = { result: AnyResult } | { thrown: unknown };

/** @param next - Gives the next attempt, if there is one. After a failure it gets the error. */
async function runHedged(
  next: (error?: unknown) => AnyTask | undefined,
  { afterMs, dispose, wait = true }: HedgeOptions,
  signal: AbortSignal | undefined,
): Promise<AnyResult> {
  signal?.throwIfAborted();
  const running = new Set<AbortController>();
  const attempts: Promise<void>[] = [];
  let cancelTimer = noop;
  let isOver = false;
  let answer: (ending: Ending) => void = noop;
  const answered = new Promise<Ending>((resolve) => {
    answer = resolve;
  });

  const end = (ending: Ending, reason?: unknown): void => {
    if (isOver) return;
    isOver = true;
    cancelTimer();
    for (const controller of running) controller.abort(reason);
    answer(ending);
  };
  const discard = async (value: unknown): Promise<void> => {
    const cleanup = await dispose?.(value);
    if (typeof cleanup === "function") await runTask(NAME, cleanup as AnyTask, undefined);
  };
  /** Rejects only if `dispose` throws. */
  const attempt = async (task: AnyTask): Promise<void> => {
    const controller = new AbortController();
    running.add(controller);
    let result: AnyResult;
    try {
      result = await runTask(NAME, task, controller.signal);
    } catch (thrown) {
      running.delete(controller);
      return end({ thrown });
    }
    running.delete(controller);
    if (result.ok) return isOver ? await discard(result.value) : end({ result });
    if (!isOver) startNext(result.error);
    if (running.size === 0) end({ result });
  };
  const startNext = (error?: unknown): void => {
    cancelTimer();
    const task = next(error);
    if (!task) return;
    cancelTimer = startTimer(() => startNext(), afterMs);
    const settled = attempt(task);
    settled.catch(noop);
    attempts.push(settled);
  };

  const unlisten = onAbort(signal, (reason) => end({ thrown: reason }, reason));
  startNext();
  const ending = await answered;
  unlisten();
  const settled = wait ? await Promise.allSettled(attempts) : [];
  if ("thrown" in ending) throw ending.thrown;
  const failedDispose = settled.find((each) => each.status === "rejected");
  if (!failedDispose) return ending.result;
  // The caller gets the exception and not the winner's value, so that must be closed too.
  if (ending.result.ok) await discard(ending.result.value);
  throw failedDispose.reason;
}
