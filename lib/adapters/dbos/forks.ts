import type { BranchOutcome } from "../../async/workflow/engine/seams.js";
import type { Values } from "../../async/workflow/plan.js";
import { keyOf, type Path } from "../../async/workflow/report/step-report.js";
import { noop } from "../../internal/abort.js";
import { inStoredOrder } from "./branch-order.js";
import { isUnfinished } from "./database.js";
import { localEnd, storedEnd } from "./ends.js";
import type { Execution, Job, JobEngine } from "./job.js";
import { isHeld, park, parkedUntil } from "./parking.js";
import type { Checkpoint } from "./reader.js";
import { type Address, differenceOf, holdShared, wholeOutcome } from "./shared-context.js";
import { store } from "./stored.js";

/** Runs a job's branches as child workflows, and parks the job while all of them are parked. */
export function forksOf(execution: Execution): Omit<JobEngine, "runStep" | "wait"> {
  const { host, job, workflow, format, shape, branch, inherited, tenure } = execution;
  const { DBOS, open, database, reader, statuses } = host;
  const idOf = (path: Path) => format.idOf(workflow, job.id, path);
  let checkpoints: readonly Checkpoint[] | undefined;
  /** What the branches of the current step share. The steps of one job never overlap. */
  let fork: { context: Values; addresses: readonly Address[] } | undefined;
  let letGo = noop;
  /** The branches whose results are not stored yet, each with what stops watching it. */
  const awaited = new Map<string, () => void>();
  const parked = new Set<string>();
  let isParking = false;

  const parkIfIdle = async () => {
    if (isParking || execution.isInCall || parked.size < awaited.size) return;
    isParking = true;
    const ids = [...awaited.keys()];
    const hasLeft = await database.locking(job.within[0]!, async (sql) => {
      if (!(await isHeld(sql, tenure))) return true;
      const until = await parkedUntil(sql, ids);
      if (until !== undefined) await park(sql, tenure, until);
      return until !== undefined;
    });
    if (hasLeft) await execution.leave();
    isParking = false;
  };

  const whenEnded = (id: string) =>
    new Promise<void>((resolve) => {
      const unwatch = statuses.watch(id, (status) => {
        if (!isUnfinished(status)) resolve();
        if (status !== "DELAYED") parked.delete(id);
        else if (parked.add(id)) parkIfIdle().catch((error) => host.warn(String(error)));
      });
      awaited.set(id, unwatch);
    });

  /**
   * DBOS's own wait for a child would poll once for each. This takes the same two positions among the
   * checkpoints, at once, so that both follow the order of the calls and not that of the ends.
   */
  const callBranch = async (child: Job): Promise<string> => {
    const workflowID = idOf(child.path);
    const place = { workflowID, ...(shape && { workflowAttributes: { shape } }) };
    awaited.set(workflowID, noop);
    const started = DBOS.startWorkflow(branch, place)(store(format, child));
    const result = async () => {
      const local = localEnd(await started);
      await execution.goLive();
      const stored = whenEnded(workflowID).then(() => local.text ?? storedEnd(host, workflowID));
      if (!local.isHere) statuses.refresh(workflowID);
      return Promise.race([stored, local.ended.then((text) => text ?? stored)]);
    };
    try {
      return (await Promise.all([started, DBOS.runStep(result, { name: "DBOS.getResult" })]))[1];
    } finally {
      awaited.get(workflowID)!();
      awaited.delete(workflowID);
      parked.delete(workflowID);
    }
  };

  return {
    close() {
      letGo();
      for (const unwatch of awaited.values()) unwatch();
    },

    async beginFork(path, context, keys) {
      if (format.sharesContext) {
        const address: Address = [tenure.id, keyOf(path)];
        await DBOS.setEvent(address[1], store(format, differenceOf(inherited, context)));
        fork = { context, addresses: [...(job.shared?.addresses ?? []), address] };
        letGo();
        letGo = holdShared(host, address, context);
      }
      if (!execution.isReplaying || typeof keys[0] === "number") return keys;
      checkpoints ??= (await reader.checkpoints(database.sql, [tenure.id])).get(tenure.id) ?? [];
      return inStoredOrder(checkpoints, idOf, path, keys);
    },

    async runBranch(path, input): Promise<BranchOutcome> {
      const start = fork
        ? { shared: { addresses: fork.addresses, difference: differenceOf(fork.context, input) } }
        : { input };
      const within = [...job.within, idOf(path.slice(0, -1))];
      const stored = await callBranch({ id: job.id, path, within, ...start });
      return fork ? wholeOutcome(fork.context, open(stored)) : open(stored);
    },
  };
}
