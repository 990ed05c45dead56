import type { RunOptions } from "../../async/workflow/options.js";
import type { Dbos } from "./load.js";
import type { SharedContexts } from "./shared-context.js";
import type { StopRequests } from "./stop-requests.js";
import type { Open } from "./stored.js";

/** What all the runs of one launch share. */
export interface Host {
  readonly DBOS: Dbos;
  readonly open: Open;
  /** Calls `work` as if no run were under way. DBOS would count its calls among a run's checkpoints. */
  readonly outside: <T>(work: () => T) => T;
  readonly stops: StopRequests;
  readonly contexts: SharedContexts;
  readonly maxRecoveryAttempts: number | undefined;
  /** The names of the DBOS functions that run jobs. */
  readonly functions: string[];
  /** The jobs that are under way in this process. */
  readonly running: Set<{ readonly workflowId: string }>;
  readonly observers: Pick<RunOptions, "onEvent" | "logger" | "capture">;
}
