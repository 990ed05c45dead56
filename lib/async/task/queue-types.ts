import type { Result } from "../../outcome/result/result.js";
import type { QueueFullError } from "./errors.js";
import type { AnyResult, Work, WorkError, WorkValue } from "./types.js";

/**
 * A unit of work for a {@link Task.queue}. It is a Task that may also return a Result or another
 * Task.
 *
 * A job may take a second argument with two fields. `index` is the job's number, counted from 0 in
 * the order that jobs were added. `previous` is the Result of the job that ended last. It is
 * `undefined` if no job has ended, or if that job threw.
 *
 * @example
 * ```ts
 * const numberTicket: Task.Job<{ prefix: string }> = (_signal, { index, context }) =>
 *   Result.ok(`${context.prefix}${index}`);
 * ```
 */
export type Job<Context = undefined, Out = Work> = (
  signal: AbortSignal,
  job: { index: number; previous: AnyResult | undefined; context: Context },
) => Out;

/**
 * An event that a {@link Task.queue} passes to `onEvent`. `start` is sent when the queue begins to
 * work, and `idle` when no work is left. A job that started ends with `jobEnd`, or with `jobThrow`
 * after an exception or an abort.
 *
 * @example
 * ```ts
 * const isFailure = (event: Task.QueueEvent) => event.type === "jobEnd" && !event.result.ok;
 * ```
 */
export type QueueEvent =
  | { readonly type: "start" | "idle" }
  | { readonly type: "jobStart" | "jobRefused"; readonly index: number }
  | { readonly type: "jobEnd"; readonly index: number; readonly result: AnyResult }
  | { readonly type: "jobThrow"; readonly index: number; readonly thrown: unknown }
  | { readonly type: "abort"; readonly reason: unknown };

/**
 * The options of {@link Task.queue}.
 *
 * @example
 * ```ts
 * const uploads: Task.QueueOptions = { concurrency: 4, maxWaiting: 100 };
 * ```
 */
export interface QueueOptions<Context = undefined> {
  /** How many jobs run at once. 1 by default. */
  readonly concurrency?: number | undefined;
  /**
   * The maximum number of waiting jobs. Further jobs fail with a {@link QueueFullError}. Without
   * this option no job is refused: 100,000 may wait, and one more rejects with a RangeError.
   */
  readonly maxWaiting?: number | undefined;
  /** Starts the queue paused. No job runs until you call `start`. */
  readonly paused?: boolean | undefined;
  /** A value that is passed to every job. */
  readonly context?: Context;
  /**
   * Receives the queue's events. It is not awaited. Its exceptions are ignored, so it cannot stop
   * the queue.
   */
  readonly onEvent?: ((event: QueueEvent) => unknown) | undefined;
}

export interface WithSignal {
  readonly signal?: AbortSignal | undefined;
}

/**
 * The options of a queue's `add` and `addAll`.
 *
 * @example
 * ```ts
 * const urgent: Task.JobOptions = { priority: 10, wait: true };
 * ```
 */
export interface JobOptions {
  /** Cancels only these jobs. */
  readonly signal?: AbortSignal | undefined;
  /**
   * A waiting job with a higher priority starts first. Jobs with equal priority keep their order. 0
   * by default.
   */
  readonly priority?: number | undefined;
  /**
   * Makes the job wait instead of failing when the queue is full. The job then counts as `waiting`.
   * If 100,000 jobs are already waiting beyond `maxWaiting`, the call rejects with a RangeError.
   */
  readonly wait?: boolean | undefined;
}

type Waits = JobOptions & { readonly wait: true };

type Outcome<W> = Result<WorkValue<W>, WorkError<W> | QueueFullError>;

/**
 * A job queue, as {@link Task.queue} returns it.
 *
 * @example
 * ```ts
 * const emails: Task.Queue = Task.queue({ concurrency: 2 });
 * ```
 */
export interface Queue<Context = undefined> {
  /** Adds a job, and returns a promise of the job's outcome. */
  add<W extends Work>(
    job: Job<Context, W>,
    options: Waits,
  ): Promise<Result<WorkValue<W>, WorkError<W>>>;
  add<W extends Work>(job: Job<Context, W>, options?: JobOptions): Promise<Outcome<W>>;
  /**
   * Adds all the jobs now, and resolves with their Results in order. It rejects with the first
   * rejection.
   */
  addAll<J extends Job<Context>>(
    jobs: Iterable<J>,
    options: Waits,
  ): Promise<Result<WorkValue<ReturnType<J>>, WorkError<ReturnType<J>>>[]>;
  addAll<J extends Job<Context>>(
    jobs: Iterable<J>,
    options?: JobOptions,
  ): Promise<Outcome<ReturnType<J>>[]>;
  /** Starts a paused queue. Its jobs begin once the calling code has returned or awaits. */
  start(): void;
  /** Pauses the queue. No more jobs start, but running jobs continue. */
  pause(): void;
  /**
   * Stops the queue permanently. Running jobs are aborted. Waiting jobs, and jobs that are added
   * later, reject with the reason. None of these rejections is reported as unhandled.
   */
  abort(reason?: unknown): void;
  /** Resolves when no job is running or waiting. */
  idle(options?: WithSignal): Promise<void>;
  /**
   * Resolves when the queue has room for a job. Await it to give producers backpressure. Waiting
   * producers continue one at a time. Add the job immediately, because the room is not reserved.
   * Without `maxWaiting`, there is room while fewer than 10,000 jobs wait.
   */
  ready(options?: WithSignal): Promise<void>;
  inspect(): {
    status: "active" | "paused" | "aborted";
    concurrency: number;
    maxWaiting: number;
    running: number;
    waiting: number;
  };
  configure(changes: Pick<QueueOptions, "concurrency" | "maxWaiting">): void;
}
