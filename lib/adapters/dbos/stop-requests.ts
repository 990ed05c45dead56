import { noop } from "../../internal/abort.js";
import type { Database, Sql } from "./database.js";
import { runIdOf } from "./format.js";
import type { Dbos } from "./load.js";
import { wake } from "./parking.js";
import type { Reader } from "./reader.js";
import type { Statuses } from "./statuses.js";

/**
 * DBOS's own cancel would refuse the undo steps. So a request to stop a run, or the branches of one
 * step, is an empty DBOS workflow whose input is the reason: any process can write it, only the first
 * counts, and every branch can read it.
 */
export interface StopRequests {
  /** `reason` is the stored text, in the format of the target's run. */
  write(target: string, reason: string): Promise<void>;
  /** Aborts `controller` if one of the targets is to stop. */
  read(targets: readonly string[], controller: AbortController, sql?: Sql): Promise<void>;
  /** Keeps reading until the function that it returns is called. */
  watch(targets: readonly string[], controller: AbortController): () => void;
}

export const stopIdOf = (target: string): string => `${target}#stop`;

export function stopRequests(
  DBOS: Dbos,
  database: Database,
  reader: Reader,
  statuses: Statuses,
): StopRequests {
  const request = DBOS.registerWorkflow(async (_reason: string) => {}, { name: "millrace#stop" });

  const read: StopRequests["read"] = async (targets, controller, sql = database.sql) => {
    if (controller.signal.aborted) return;
    const outermost = await reader.firstInput(sql, targets.map(stopIdOf));
    if (outermost) controller.abort(outermost.value);
  };

  return {
    read,

    async write(target, reason) {
      await DBOS.startWorkflow(request, { workflowID: stopIdOf(target) })(reason);
      statuses.refresh(stopIdOf(target));
      await database.locking(runIdOf(target), (sql) => wake(sql, runIdOf(target), target));
    },

    watch(targets, controller) {
      const hear = (status: string | undefined) => status && read(targets, controller).catch(noop);
      const watches = targets.map((target) => statuses.watch(stopIdOf(target), hear));
      return () => {
        for (const unwatch of watches) unwatch();
      };
    },
  };
}
