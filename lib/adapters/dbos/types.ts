import type { DBOS, DBOSConfig } from "@dbos-inc/dbos-sdk";
import type { Stream } from "../../async/stream/types.js";
import type { Run } from "../../async/workflow/handle.js";
import type { Context, Runnable } from "../../async/workflow/inference.js";
import type { RunOptions } from "../../async/workflow/options.js";
import type { Inspection } from "../../async/workflow/report/inspection.js";
import type { Report } from "../../async/workflow/report/report.js";
import type { DeserializeOptions } from "../../outcome/errors/deserialize.js";

/**
 * The options of {@link durable}. `onEvent`, `logger` and `capture` work as in a workflow's `run`.
 * They apply to every run in this process.
 *
 * @example
 * ```ts
 * import type { DurableOptions } from "millrace/dbos";
 *
 * const options: DurableOptions = {
 *   name: "shop",
 *   databaseUrl: "postgresql://localhost/shop",
 *   version: "2",
 *   workflows: [Workflow.create("checkout")],
 *   queues: { orders: { workerConcurrency: 8 } },
 * };
 * ```
 */
export interface DurableOptions extends Pick<RunOptions, "onEvent" | "logger" | "capture"> {
  /**
   * The name of the application. Use the same name in all its processes. The name separates the
   * runs of applications that share a database, so do not change it.
   */
  readonly name: string;
  /**
   * The Postgres database for DBOS's tables. It is created if it is missing. One connection holds a
   * session lock, so a connection pooler must be in session mode.
   */
  readonly databaseUrl: string;
  /**
   * The version of your workflows. Change it whenever a workflow's steps change. A run resumes only
   * under the version that started it. No other application on the same database may use the same
   * version.
   */
  readonly version: string;
  /**
   * The id of this process, which is random by default. A process that restarts with the same id
   * continues its runs at once, without waiting for `takeoverMs`. A second running process with the
   * same id is refused.
   */
  readonly executorId?: string | undefined;
  /** Every process of one version must list the same workflows. */
  readonly workflows: readonly Runnable<never>[];
  /**
   * The queues that this process takes runs from, each with its DBOS settings. The settings of the
   * process that started last apply to all processes.
   */
  readonly queues?:
    | Readonly<Record<string, NonNullable<Parameters<typeof DBOS.registerQueue>[1]>>>
    | undefined;
  /**
   * The workflows that run on a schedule, under names of your choice. The schedules of the newest
   * version that has a live process apply.
   */
  readonly schedules?: Readonly<Record<string, Schedule>> | undefined;
  /** Your error classes, so that stored errors come back as instances of them. */
  readonly classes?: DeserializeOptions["classes"];
  /** How often to poll for an abort, a queued run or another process's result. By default 1000. */
  readonly pollMs?: number | undefined;
  /**
   * For how long another process must have been gone before this one takes its runs over. By
   * default 30,000.
   */
  readonly takeoverMs?: number | undefined;
  /**
   * How many times a run may resume after its process died. After that, its current step crashes
   * without running, and the run is undone. By default 100.
   */
  readonly maxRecoveryAttempts?: number | undefined;
  /** Further settings for DBOS, such as `systemDatabasePoolSize` or `logLevel`. */
  readonly dbos?:
    | Omit<
        DBOSConfig,
        "name" | "systemDatabaseUrl" | "applicationVersion" | "executorID" | "listenQueues"
      >
    | undefined;
}

export interface Schedule {
  /** It must be among `workflows`. Each run's id is the schedule's name, `@` and the tick's time. */
  readonly workflow: Runnable<{ scheduledAt: Date }>;
  /** Five fields, or six if the first is for seconds. `"0 2 * * *"` is each day at 02:00. */
  readonly cron: string;
  /** A name such as `"Europe/Berlin"`. By default `"UTC"`. */
  readonly timeZone?: string | undefined;
  /** Whether the ticks that were missed while no process ran are run afterwards. By default `true`. */
  readonly catchUp?: boolean | undefined;
}

/**
 * What a durable run's `inspect` and `app.list` tell about a run.
 *
 * @example
 * ```ts
 * import type { DurableInspection } from "millrace/dbos";
 *
 * const needsHelp = (run: DurableInspection) => run.stranded || run.undoErrors.length > 0;
 * ```
 */
export interface DurableInspection extends Inspection {
  /** The version to which the run belongs. */
  readonly version: string;
  /** Whether the run is unfinished and no live process has its version, so that it cannot go on. */
  readonly stranded: boolean;
}

/**
 * A stored workflow run. It may be running in this process or in another one. It has the methods of
 * a run in memory, and they work from any process. They reject if the run has been deleted.
 *
 * @example
 * ```ts
 * import type { DurableRun } from "millrace/dbos";
 *
 * const cancel = (run: DurableRun<unknown, unknown>) => run.abort("cancelled by the customer");
 * ```
 */
export interface DurableRun<Context, E, Messages = unknown> extends Run<Context, E, Messages> {
  /** The status in short. A run that waits, or whose process has died, is still `"running"`. */
  state(): Promise<"queued" | "running" | "ended">;
  /**
   * Waits for the run to end, and resolves with its report. It rejects if this process shuts down
   * first, or if the run is abandoned, for example because it was cancelled in DBOS.
   */
  report(): Promise<Report<Context, E>>;
  /**
   * Requests that the run is stopped and undone. It stores the request, and does not wait for the
   * run to stop. No step starts after the request, and running steps are aborted within `pollMs`.
   * It has no effect on a run that has ended.
   */
  abort(reason?: unknown): Promise<void>;
  /** Tells how far the run has got, also if it belongs to another version. */
  inspect(): Promise<DurableInspection>;
}

export interface ListOptions {
  /** By default, all of `workflows`. */
  readonly workflow?: Runnable<never> | undefined;
  readonly status?: Inspection["status"] | undefined;
  readonly version?: string | undefined;
  /** Whether the run has ended with an undo that failed, and that has not succeeded since. */
  readonly undoFailed?: boolean | undefined;
}

export interface StartOptions {
  /** Names the run among this workflow's runs. At most 2,000 characters, once percent-encoded. */
  readonly id: string;
  /** The queue on which the run waits. Without one, it starts in this process. */
  readonly queue?: string | undefined;
  /** The run's partition of that queue, such as a customer's id. */
  readonly partitionKey?: string | undefined;
}

/**
 * This process's connection to its durable runs, as {@link durable} gives it.
 *
 * @example
 * ```ts
 * import type { Durable } from "millrace/dbos";
 *
 * const waiting = (app: Durable) => app.list({ status: "waiting" });
 * ```
 */
export interface Durable {
  /**
   * Stores a run and starts it, in this process or on a queue. If this workflow already has a run
   * with this `id`, that run is returned and the new input is ignored.
   *
   * A queue with a limit for each partition, such as `partitionConcurrency`, needs a
   * `partitionKey`.
   *
   * @throws TypeError, as a rejection, if the input cannot be stored. RangeError if the workflow is
   * not among `workflows`, or no process of this application has ever declared the queue.
   */
  start<Input, Added, E, Messages>(
    workflow: Runnable<Input, Added, E, Messages>,
    input: NoInfer<Input>,
    options: StartOptions,
  ): Promise<DurableRun<Context<Input, Added>, E, Messages>>;

  /** Gives the workflow's run with this `id`, if there is one. */
  find<Input, Added, E, Messages>(
    workflow: Runnable<Input, Added, E, Messages>,
    id: string,
  ): Promise<DurableRun<Context<Input, Added>, E, Messages> | undefined>;

  /** Gives the runs that match, newest first. It reads them from Postgres page by page. */
  list(options?: ListOptions): Stream<DurableInspection>;

  /**
   * Hands the unfinished work of a dead process to the live processes of the same version now,
   * without waiting for `takeoverMs`. It returns the number of runs that the dead process was
   * involved in. A process counts as live while its connection to Postgres is open.
   *
   * @throws RangeError, as a rejection, for the id of a living process. It also rejects while
   * Postgres is unavailable, and can then be called again.
   */
  adopt(deadExecutorId: string): Promise<number>;

  /**
   * Shuts down this process's connection. It stops taking new work, waits up to `waitMs` (by
   * default 0) for the runs in this process, and disconnects. Unfinished runs pass at once to
   * the other processes of this version, or to the next one that starts.
   */
  shutdown(options?: { readonly waitMs?: number | undefined }): Promise<void>;
}
