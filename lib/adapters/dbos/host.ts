import type { Values } from "../../async/workflow/plan.js";
import { onAbort } from "../../internal/abort.js";
import type { Database } from "./database.js";
import type { Format } from "./format.js";
import type { Dbos } from "./load.js";
import type { Reader } from "./reader.js";
import type { Statuses } from "./statuses.js";
import type { Open } from "./stored.js";
import type { DurableOptions } from "./types.js";

/** What all the runs of one launch share. */
export interface Host {
  readonly DBOS: Dbos;
  readonly options: DurableOptions;
  readonly executorId: string;
  readonly pollMs: number;
  /** Oldest first. */
  readonly formats: readonly Format[];
  /** Aborts when a shutdown has closed the connections. */
  readonly closed: AbortSignal;
  readonly open: Open;
  /** Calls `work` as if no run were under way. DBOS would count its calls among a run's checkpoints. */
  readonly outside: <T>(work: () => T) => T;
  readonly database: Database;
  readonly reader: Reader;
  readonly statuses: Statuses;
  /** The DBOS function of a request to stop. */
  readonly stopFunction: (reason: string) => Promise<void>;
  /** The contexts that this process's jobs share with their branches, by address. */
  readonly contexts: Map<string, Values>;
  /** The names of the DBOS functions that run jobs. */
  readonly functions: string[];
  /** The jobs that are under way in this process. */
  readonly running: Set<{ readonly workflowId: string }>;
  readonly warn: (message: string) => void;
}

export function shutDownError(caller: string, options?: ErrorOptions): Error {
  const advice = "Unfinished runs go on in another process, and find gives them again.";
  return new Error(`${caller}: it has been shut down. ${advice}`, options);
}

/**
 * Does the work of a public method, which a step or a listener may also have called. If the shutdown
 * cuts it off, it rejects with an error that says so.
 */
export function serveFrom<T>(host: Host, caller: string, work: () => Promise<T>): Promise<T> {
  const { DBOS, closed, outside } = host;
  return new Promise((resolve, reject) => {
    // DBOS refuses a start inside a step, and counts a listener's calls among the run's checkpoints.
    const working = DBOS.isWithinWorkflow() ? outside(work) : work();
    // A turn later, so that the report of a run which has ended in this process still arrives.
    const unlisten = onAbort(closed, () => setImmediate(() => reject(shutDownError(caller))));
    working
      .then(resolve, (cause) => reject(closed.aborted ? shutDownError(caller, { cause }) : cause))
      .finally(unlisten);
  });
}
