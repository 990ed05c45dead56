import { type Cancellable, cancellable, sleep } from "../../internal/abort.js";
import { checkAtLeast, checkCount, checkFunction, checkOptions } from "../../internal/check.js";
import { isThenable } from "../../internal/thenable.js";
import { type Err, err, type Result } from "../../outcome/result/result.js";
import { checkResult } from "./check.js";
import { PollError } from "./errors.js";
import { runWork } from "./run.js";
import { checkingSignal, eitherForm, taskStep } from "./step.js";
import type { Task } from "./task.js";
import type {
  AnyResult,
  AnyTask,
  Failing,
  Operator,
  Policy,
  ValueIn,
  Work,
  WorkError,
  WorkValue,
} from "./types.js";

/**
 * The options of {@link Task.repeat} and {@link Task.iterate}.
 *
 * @example
 * ```ts
 * const heartbeat: Task.RepeatOptions = { times: Infinity, intervalMs: 5000 };
 * ```
 */
export interface RepeatOptions {
  /**
   * The total number of runs, including the first. With `Infinity`, it repeats until an `Err` or an
   * abort.
   */
  readonly times: number;
  /** The wait from the end of one run to the start of the next. None by default. */
  readonly intervalMs?: number | undefined;
}

/**
 * The options of {@link Task.poll}.
 *
 * @example
 * ```ts
 * const untilDone: Task.PollOptions<string> = { until: (status) => status === "done" };
 * ```
 */
export interface PollOptions<T> {
  readonly until: (value: T) => boolean | PromiseLike<boolean>;
  /** The wait from the end of one run to the start of the next. 1,000 by default. */
  readonly intervalMs?: number | undefined;
  /** The maximum number of runs, including the first. 60 by default. */
  readonly attempts?: number | undefined;
}

/** Checks a schedule, and returns what runs `turn` by it until that gives an `Err` or is `done`. */
function looper(name: string, option: string, times: number, intervalMs = 0) {
  checkCount(name, option, times);
  checkAtLeast(name, "intervalMs", intervalMs);
  // An endless loop with no timer in it would keep the event that aborts it from ever arriving.
  const waits = intervalMs > 0 || times === Infinity;
  return async (
    signal: AbortSignal | undefined,
    turn: (previous: unknown) => Promise<AnyResult>,
    { initial, done }: { initial?: unknown; done?: () => boolean } = {},
  ): Promise<AnyResult> => {
    for (let count = 1, previous = initial; ; count++) {
      signal?.throwIfAborted();
      const result = checkResult(name, await turn(previous));
      if (!result.ok || count >= times || done?.()) return result;
      previous = result.value;
      if (waits) await sleep(intervalMs, signal);
    }
  };
}

/**
 * Runs a Task `times` times, one run after another. It returns the last value, or stops at the
 * first `Err`.
 *
 * @throws RangeError if `times` is not a whole number of at least 1.
 * @example
 * ```ts
 * let pings = 0;
 * const ping = async () => Result.ok(++pings);
 * await pipe(ping, Task.repeat({ times: 3, intervalMs: 1 }))(); // => { ok: true, value: 3 }
 * ```
 */
export function repeat<K extends AnyTask>(task: K, options: RepeatOptions): Failing<K>;
export function repeat(options: RepeatOptions): Policy;
export function repeat(...args: unknown[]): unknown {
  const name = "Task.repeat";
  return eitherForm(args, (options: RepeatOptions) => {
    const { times, intervalMs } = checkOptions(name, options);
    const loop = looper(name, "times", times, intervalMs);
    return taskStep(name, (task, signal) => loop(signal, () => task(signal)));
  });
}

/**
 * Repeats work, and passes the value of each run to the next run. The first run gets `initial`. It
 * returns the last value, or stops at the first `Err`.
 *
 * @param next - Returns a Task, a Result or a promise of one.
 * @throws RangeError if `times` is not a whole number of at least 1.
 * @example
 * ```ts
 * const addInterest = (balance: number) => Task.ok(balance * 1.5);
 * await Task.iterate(100, addInterest, { times: 2 })(); // => { ok: true, value: 225 }
 * ```
 */
export function iterate<T, W extends Work>(
  initial: T,
  next: (previous: T, call: Cancellable) => W & Yielding<T>,
  options: RepeatOptions,
): Task<T, WorkError<W>>;
export function iterate(
  initial: unknown,
  next: (previous: unknown, call: Cancellable) => unknown,
  options: RepeatOptions,
): AnyTask {
  const name = "Task.iterate";
  checkFunction(name, "next", next);
  const loop = looper(name, "times", checkOptions(name, options).times, options.intervalMs);
  return checkingSignal(name, (signal) =>
    loop(signal, (previous) => runWork(name, next(previous, cancellable(signal)), signal), {
      initial,
    }),
  );
}

type Yielding<T> = Task<T, unknown> | Result<T, unknown> | PromiseLike<Result<T, unknown>>;

/**
 * Runs a Task repeatedly until its value meets a condition, and returns that value. After
 * `attempts` runs, it fails with a {@link PollError}. An `Err` stops the polling at once. To
 * continue after an `Err`, put {@link Task.retry} before this step.
 *
 * @throws RangeError if `attempts` or `intervalMs` is out of range.
 * @example
 * ```ts
 * const statuses = ["queued", "running", "done"];
 * const loadStatus = async () => Result.ok(statuses.shift());
 * const finished = pipe(
 *   loadStatus,
 *   Task.poll({ until: (status) => status === "done", intervalMs: 1 }),
 * );
 * await finished(); // => { ok: true, value: "done" }
 * ```
 */
export function poll<K extends AnyTask>(
  task: K,
  options: PollOptions<WorkValue<K>>,
): Failing<K, PollError>;
export function poll<In = unknown, T = ValueIn<In>>(
  options: PollOptions<T>,
): Operator<Result<NoInfer<T>, unknown>, never, Err<PollError>, In>;
export function poll(...args: unknown[]): unknown {
  const name = "Task.poll";
  return eitherForm(args, (options: PollOptions<unknown>) => {
    const { until, attempts = 60, intervalMs = 1000 } = checkOptions(name, options);
    checkFunction(name, "until", until);
    const loop = looper(name, "attempts", attempts, intervalMs);
    return taskStep(name, async (task, signal) => {
      let holds = false;
      const turn = async (): Promise<AnyResult> => {
        const result = checkResult(name, await task(signal));
        const answer = result.ok && until(result.value);
        holds = isThenable(answer) ? Boolean(await answer) : answer;
        return result;
      };
      const last = await loop(signal, turn, { done: () => holds });
      return holds || !last.ok ? last : err(new PollError({ attempts, last: last.value }));
    });
  });
}
