import type { Builder } from "../../async/workflow/builder.js";
import { openRun } from "../../async/workflow/engine/open-run.js";
import type { Run } from "../../async/workflow/engine/seams.js";
import { runBranch } from "../../async/workflow/engine/sequence.js";
import { runWorkflow } from "../../async/workflow/engine/whole-run.js";
import type { Values } from "../../async/workflow/plan.js";
import { noop } from "../../internal/abort.js";
import { isUnfinished } from "./database.js";
import { endAsFailed, markFailedUndo } from "./ends.js";
import type { Format } from "./format.js";
import type { Host } from "./host.js";
import { type Execution, engineFor, type Job, type Registered } from "./job.js";
import { LEFT, park } from "./parking.js";
import { holdBackReplay } from "./resume.js";
import { hashOfShape } from "./shapes.js";
import { readShared, restore, slimOutcome } from "./shared-context.js";
import { requestStop } from "./stop-requests.js";
import { store } from "./stored.js";

interface Row {
  readonly token: string;
  readonly attempts: number;
  readonly attributes: { readonly shape?: string; readonly resumed?: boolean } | null;
}

/** For how long a job is put aside by a process that has other steps under the same version. */
const HAND_BACK_MS = 5000;

/** About the time that DBOS takes to store a result. The next poll finds one that took longer. */
const STORE_MS = 25;

async function doBranch(run: Run, input: Values, execution: Execution): Promise<string> {
  const { host, job, format, inherited } = execution;
  const outcome = await runBranch(run, job.path, Object.freeze(input), run.signal);
  if (outcome.halted && outcome.stop?.status !== "aborted") {
    const reason = new DOMException("Another branch has failed", "AbortError");
    await requestStop(host, job.within.at(-1)!, store(format, reason));
  }
  return store(format, job.shared ? slimOutcome(inherited, outcome) : outcome);
}

async function doRun(run: Run, input: Values, execution: Execution): Promise<string> {
  const { host, format, tenure } = execution;
  const report = await runWorkflow(run, input);
  const stored = store(format, { ...report });
  if (report.undoErrors.length > 0) await markFailedUndo(host, tenure.id);
  const isFailure = report.status !== "ok" && format.failsInDbos;
  return isFailure ? endAsFailed(host, tenure, report, stored) : stored;
}

/** Makes a DBOS workflow of ours, with a child workflow for each concurrent branch or item. */
export function register(host: Host, workflow: Builder, format: Format): Registered {
  const { DBOS, open, functions, running, database, statuses } = host;
  const { maxRecoveryAttempts = 100, onEvent, logger, capture } = host.options;
  const ownShape = hashOfShape(workflow.plan);

  /** Reads the job's row, and waits until the job may run here. */
  const admit = async (id: string, job: Job): Promise<Row> => {
    const [row] = await database.sql<Row>(
      `SELECT owner_xid AS token, recovery_attempts::int AS attempts, attributes
      FROM dbos.workflow_status WHERE workflow_uuid = $1 AND status = 'PENDING' AND executor_id = $2`,
      id,
      host.executorId,
    );
    if (!row) throw LEFT;
    if ((row.attributes?.shape ?? ownShape) !== ownShape) {
      host.warn(`durable: ${id} began with other steps under this version, and waits for those`);
      const until = Date.now() + HAND_BACK_MS;
      await database.locking(job.within[0]!, (sql) => park(sql, { id, token: row.token }, until));
      throw LEFT;
    }
    // A woken branch must not overtake its run, which may still wait for a slot in its queue.
    if (row.attributes?.resumed && job.path.length > 0) {
      const run = await statuses.until(job.within[0]!, (status) => status !== "ENQUEUED");
      if (!isUnfinished(run)) throw new Error(`durable: the run of ${id} is cancelled or deleted`);
    }
    return row;
  };

  /** The count starts again, so that each of the undos has as many attempts. */
  const giveUp = async (id: string) => {
    const reset = "UPDATE dbos.workflow_status SET recovery_attempts = 1 WHERE workflow_uuid = $1";
    await database.sql(reset, id);
    const cause = `its process died more than ${maxRecoveryAttempts} times (maxRecoveryAttempts)`;
    return new Error(`durable: the step was given up, as ${cause}`);
  };

  const perform = async (id: string, job: Job): Promise<string> => {
    const { token, attempts, attributes } = await admit(id, job);
    const inherited = job.shared ? await readShared(host, job.shared.addresses) : {};
    const input = job.shared ? restore(inherited, job.shared.difference) : job.input!;
    const controller = new AbortController();
    let isSpent = attempts > maxRecoveryAttempts + 1;
    let end: (reason: unknown) => void;
    const left = new Promise<never>((_, reject) => (end = reject));

    const execution: Execution = {
      ...{ host, job, workflow: workflow.name, format, branch, inherited, controller },
      shape: attributes?.shape,
      tenure: { id, token },
      isReplaying: false,
      isInCall: false,
      async goLive() {
        passOn();
        if (!isSpent) return undefined;
        isSpent = false;
        return giveUp(id);
      },
      leave() {
        run.emit({ type: "pause", path: job.path });
        end(LEFT);
        return new Promise(noop);
      },
    };
    const engine = engineFor(execution);
    const runOptions = { onEvent, logger, capture, id: job.id, signal: controller.signal };
    const run = openRun(workflow, runOptions, engine);
    const passOn = attributes?.resumed ? holdBackReplay(run) : noop;
    const work = job.path.length > 0 ? doBranch : doRun;
    return Promise.race([work(run, input, execution), left]).finally(engine.close);
  };

  const registerAs = (name: string): Registered => {
    functions.push(name);
    const tracked = async (stored: string) => {
      const entry = { workflowId: DBOS.workflowID! };
      running.add(entry);
      try {
        return await perform(entry.workflowId, open<Job>(stored));
      } finally {
        running.delete(entry);
        setTimeout(() => statuses.refresh(entry.workflowId), STORE_MS).unref();
      }
    };
    // DBOS's own limit abandons a job. Only one that dies before it reaches any step gets that far.
    return DBOS.registerWorkflow(tracked, { name, maxRecoveryAttempts: maxRecoveryAttempts + 10 });
  };

  const branch = registerAs(`${format.functionOf(workflow.name)}#branch`);
  return registerAs(format.functionOf(workflow.name));
}
