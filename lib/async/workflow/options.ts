import type { Task } from "../task/task.js";
import type { Listener } from "./events.js";
import type { Context, Entries, Mergeable } from "./inference.js";
import type { Logger, StepLog } from "./logger.js";

/**
 * The argument that a step gets after the context.
 *
 * @example
 * ```ts
 * const double = (_: unknown, { previous }: Workflow.Tools<number>) => previous * 2;
 * ```
 */
export interface Tools<Previous = unknown> {
  /** Aborts when the run is aborted, a neighbouring branch fails or the step's time is up. */
  readonly signal: AbortSignal;
  /** The same for every attempt of this step in this run, and different for every other step. */
  readonly idempotencyKey: string;
  /** The output of the step before; for the first step, the input. */
  readonly previous: Previous;
  /** Writes to the run's logger, if it has one. */
  readonly log: StepLog;
  /** Sends a `"progress"` event for this step. */
  readonly progress: (done: number, total: number) => void;
}

/**
 * The argument that an `undo` or `undoUnknown` gets after the context. It has a new signal,
 * separate from the signal of the run.
 *
 * @example
 * ```ts
 * const findCharge = (_: unknown, { stepKey }: Workflow.UndoTools) => `/charges?key=${stepKey}`;
 * ```
 */
export interface UndoTools extends Omit<Tools, "previous"> {
  /** The `idempotencyKey` of the step that is being undone. The undo's own differs from it. */
  readonly stepKey: string;
}

/** The options that every step takes, whatever its kind. */
export interface CommonOptions<Seen, T, E, Skip, Merge, Replace, Rescue> {
  /** The step is skipped unless this gives `true`. */
  readonly when?: (context: Seen) => Skip | PromiseLike<Skip>;
  /** After an `Err` the later steps still run, and the workflow fails at its end. */
  readonly keepGoing?: Skip;
  /** Gives a Result or a Task to stand in for an `Err`, once the step's own work is undone. */
  readonly recover?: (error: E, context: Seen, tools: Tools) => Rescue;
  /** Adds each key of the output to the context, in place of the step's name. */
  readonly merge?: Merge & Mergeable<NoInfer<T>, Seen>;
  /** Puts the output in place of this value of the context. */
  readonly replace?: Replace;
}

/** The further options of `step` and `try`. */
export interface WorkOptions<
  Seen,
  Name extends string,
  T,
  E,
  Merge,
  Replace extends PropertyKey,
  Guarded,
> {
  /**
   * Wraps the step as a Task: `Task.timeout(500)`, or `(task) => pipe(task, …)`. Beside the first
   * form, an unannotated `recover` takes its error to be the step's own or a `TimeoutError`. The
   * second form gives it the exact type, and is needed there for a policy with other errors.
   */
  readonly policy?: (task: Task<NoInfer<T>, NoInfer<E>>) => Task<NoInfer<T>, Guarded>;
  /** Reverses the finished step if the run does not end well. It sees the step's output. */
  readonly undo?:
    | ((
        context: NoInfer<Context<Seen, Entries<Name, T, Merge, Replace>>>,
        tools: UndoTools,
      ) => unknown)
    | undefined;
  /**
   * Runs instead of `undo` if the step did not succeed but may have had its effect.
   * That is so after a timeout, a `NetworkError`, an `HttpError` of 500 or more, a throw or an abort.
   */
  readonly undoUnknown?: ((context: Seen, tools: UndoTools) => unknown) | undefined;
}

export type StepOptionName =
  | keyof CommonOptions<never, never, never, never, never, never, never>
  | keyof WorkOptions<never, never, never, never, never, never, never>;

/** The error of a `step` or a `try`: `Guarded` if a policy is among the options `Given`, or else `E`. */
export type Caught<Given, Guarded, E> = "policy" extends Given ? Guarded : E;

// The compiler types the parameter of `recover` before it looks into `policy: Task.timeout(5)`. By
// then it knows only which options are given, and `Guarded` takes its default.

/** Lets the compiler find out which options are given. */
export type Naming<Given extends StepOptionName> = { readonly [K in Given]?: unknown };

/**
 * The options of a workflow run.
 *
 * @example
 * ```ts
 * const options: Workflow.RunOptions = { id: "order-7", logger: console };
 * ```
 */
export interface RunOptions {
  /** Stops the run, and undoes what it has done. */
  readonly signal?: AbortSignal | undefined;
  /** Names the run in events and idempotency keys. By default it is random. */
  readonly id?: string | undefined;
  /** Gets every event. It is not awaited, and what it throws only reaches the logger. */
  readonly onEvent?: Listener | undefined;
  /** Gets a line for each step, and whatever the steps write to `log`. */
  readonly logger?: Logger | undefined;
  /** Also logs each step's input and output, at the level `debug`. */
  readonly capture?: boolean | undefined;
}
