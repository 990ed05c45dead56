import type { DBOS, DBOSConfig } from "@dbos-inc/dbos-sdk";
import type { Context, Runnable } from "../../async/workflow/inference.js";
import type { RunOptions } from "../../async/workflow/options.js";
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
 *   executorId: "worker-1",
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
   * The id of this process. Keep the same id after a restart. A second running process with the
   * same id is refused.
   */
  readonly executorId: string;
  /** Every process of one version must list the same workflows. */
  readonly workflows: readonly Runnable<never>[];
  /**
   * The queues that this process takes runs from, each with its DBOS settings. The settings of the
   * process that started last apply to all processes.
   */
  readonly queues?:
    | Readonly<Record<string, NonNullable<Parameters<typeof DBOS.registerQueue>[1]>>>
    | undefined;
  /** Your error classes, so that stored errors come back as instances of them. */
  readonly classes?: DeserializeOptions["classes"];
  /** How often to poll for an abort, a queued run or another process's result. By default 1000. */
  readonly pollMs?: number | undefined;
  /**
   * How many times a run may resume after its process died, through a restart or `adopt`. After
   * that, the run is abandoned. By default 100.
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

/**
 * A stored workflow run. It may be running in this process or in another one.
 *
 * @example
 * ```ts
 * import type { DurableRun } from "millrace/dbos";
 *
 * const cancel = (run: DurableRun<unknown, unknown>) => run.abort("cancelled by the customer");
 * ```
 */
export interface DurableRun<Context, E> {
  readonly id: string;
  /** The state of the run. A run whose process has died is still `"running"`. */
  state(): Promise<"queued" | "running" | "ended">;
  /**
   * Waits for the run to end, and resolves with its report. It rejects if this process shuts down
   * first. It also rejects if the run was abandoned, for one of these reasons:
   * - It was cancelled in DBOS.
   * - It was interrupted more than `maxRecoveryAttempts` times.
   * - Its steps changed while the version stayed the same.
   */
  report(): Promise<Report<Context, E>>;
  /**
   * Requests that the run is stopped and undone. It stores the request, and does not wait for the
   * run to stop. No step starts after the request, and running steps are aborted within `pollMs`.
   * It has no effect on a run that has ended.
   */
  abort(reason?: unknown): Promise<void>;
}

export interface StartOptions {
  /** Names the run among this workflow's runs. */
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
 * const takeOver = (app: Durable) => app.adopt("worker-2");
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
  start<Input, Added, E>(
    workflow: Runnable<Input, Added, E>,
    input: NoInfer<Input>,
    options: StartOptions,
  ): Promise<DurableRun<Context<Input, Added>, E>>;

  /** Gives the workflow's run with this `id`, if there is one. */
  find<Input, Added, E>(
    workflow: Runnable<Input, Added, E>,
    id: string,
  ): Promise<DurableRun<Context<Input, Added>, E> | undefined>;

  /**
   * Hands the unfinished work of a dead process to the live processes of the same version. It
   * returns the number of runs that the dead process was involved in. Several processes may call it
   * at the same time. A process counts as live while its connection to Postgres is open.
   *
   * @throws RangeError, as a rejection, for the id of a living process. It also rejects while
   * Postgres is unavailable, and can then be called again.
   */
  adopt(deadExecutorId: string): Promise<number>;

  /**
   * Shuts down this process's connection. It stops taking new work, waits up to `waitMs` (by
   * default 0) for the runs in this process, and disconnects. Unfinished runs resume after a
   * restart or an `adopt`.
   */
  shutdown(options?: { readonly waitMs?: number | undefined }): Promise<void>;
}
