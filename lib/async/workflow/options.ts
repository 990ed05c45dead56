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
  /** Aborts when the run is aborted, a parallel branch fails, or the step times out. */
  readonly signal: AbortSignal;
  /**
   * A key that is the same for every attempt of this step in this run. Every other step has a
   * different key.
   */
  readonly idempotencyKey: string;
  /** The output of the previous step. For the first step, it is the workflow's input. */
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
  /**
   * The `idempotencyKey` of the step that is being undone. The undo has a different key of its own.
   */
  readonly stepKey: string;
}

/** The options that every step takes, whatever its kind. */
export interface CommonOptions<Seen, T, E, Skip, Merge, Replace, Rescue> {
  /** The step is skipped unless this gives `true`. */
  readonly when?: (context: Seen) => Skip | PromiseLike<Skip>;
  /**
   * Lets the later steps run after this step returns an `Err`. The workflow then fails at its end.
   */
  readonly keepGoing?: Skip;
  /**
   * Handles the step's `Err` by returning a Result or a Task to use instead. It runs after the
   * step's own work has been undone.
   */
  readonly recover?: (error: E, context: Seen, tools: Tools) => Rescue;
  /**
   * Adds each key of the output to the context, instead of adding the output under the step's name.
   */
  readonly merge?: Merge & Mergeable<NoInfer<T>, Seen>;
  /** Replaces this value of the context with the step's output. */
  readonly replace?: Replace;
}

/** The additional options of `step` and `try`. */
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
   * Applies a Task policy to the step. Pass a policy, such as `Task.timeout(500)`, or a function,
   * such as `(task) => pipe(task, …)`.
   *
   * The form matters for a `recover` without type annotations. With the first form, its error is
   * typed as the step's own error or a `TimeoutError`. With the second form, it has the exact type.
   * Use the second form if `recover` must handle other errors of the policy.
   */
  readonly policy?: (task: Task<NoInfer<T>, NoInfer<E>>) => Task<NoInfer<T>, Guarded>;
  /**
   * The step's compensation. It reverses the finished step if the run does not succeed. It can read
   * the step's output.
   */
  readonly undo?:
    | ((
        context: NoInfer<Context<Seen, Entries<Name, T, Merge, Replace>>>,
        tools: UndoTools,
      ) => unknown)
    | undefined;
  /**
   * The compensation for a step that did not succeed, but may have had its effect. It runs instead
   * of `undo` after a timeout, a `NetworkError`, an `HttpError` with a status of 500 or more, an
   * exception or an abort.
   */
  readonly undoUnknown?: ((context: Seen, tools: UndoTools) => unknown) | undefined;
}

/** A length of time in milliseconds, or a moment. A function gives either from the context. */
export type Time<Seen> =
  number | Date | ((context: Seen) => number | Date | PromiseLike<number | Date>);

/** The additional options of `waitFor`. */
export interface WaitOptions<Seen, Reminded> {
  /** How long to wait, or until when. By default there is no limit. */
  readonly timeoutMs?: Time<Seen> | undefined;
  /** When to call `remind`, counted from the start of the wait. A list gives several reminders. */
  readonly remindAfterMs?: number | readonly number[];
  /**
   * Runs as a step if the message has not come after `remindAfterMs`. Then the wait goes on, with
   * the same deadline. It may return a Result or a Task, whose `Err` fails the wait.
   */
  readonly remind?: (context: Seen, tools: Tools) => Reminded;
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
  /**
   * Receives every event of the run. A Task that it returns is run, but the run waits for nothing.
   * An exception or an `Err` goes to the `logger`, or else once a run to `console.error`.
   */
  readonly onEvent?: Listener | undefined;
  /** Gets a line for each step, and whatever the steps write to `log`. */
  readonly logger?: Logger | undefined;
  /** Also logs each step's input and output, at the level `debug`. */
  readonly capture?: boolean | undefined;
}
