import type { Database } from "./database.js";
import type { Format } from "./format.js";
import type { Lifetime } from "./lifetime.js";
import type { Dbos } from "./load.js";
import type { Reader } from "./reader.js";
import type { SharedContexts } from "./shared-context.js";
import type { Statuses } from "./statuses.js";
import type { StopRequests } from "./stop-requests.js";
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
  readonly lifetime: Lifetime;
  readonly open: Open;
  /** Calls `work` as if no run were under way. DBOS would count its calls among a run's checkpoints. */
  readonly outside: <T>(work: () => T) => T;
  readonly database: Database;
  readonly reader: Reader;
  readonly statuses: Statuses;
  readonly stops: StopRequests;
  readonly contexts: SharedContexts;
  /** The names of the DBOS functions that run jobs. */
  readonly functions: string[];
  /** The jobs that are under way in this process. */
  readonly running: Set<{ readonly workflowId: string }>;
  readonly warn: (message: string) => void;
}

/** Does the work of a public method, which a step or a listener may also have called. */
export function serveFrom<T>(
  { DBOS, lifetime, outside }: Host,
  caller: string,
  work: () => Promise<T>,
): Promise<T> {
  // DBOS refuses a start inside a step, and counts a listener's calls among the run's checkpoints.
  return lifetime.guard(caller, () => (DBOS.isWithinWorkflow() ? outside(work) : work()));
}
