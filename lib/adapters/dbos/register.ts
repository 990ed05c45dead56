import type { Builder } from "../../async/workflow/builder.js";
import { openRun } from "../../async/workflow/engine/open-run.js";
import type { Run } from "../../async/workflow/engine/seams.js";
import { runBranch } from "../../async/workflow/engine/sequence.js";
import { runWorkflow } from "../../async/workflow/engine/whole-run.js";
import type { Values } from "../../async/workflow/plan.js";
import type { Format } from "./format.js";
import type { Host } from "./host.js";
import { engineFor, type Job, type Registered } from "./job.js";
import { restore, slimOutcome } from "./shared-context.js";
import { store } from "./stored.js";

/** Does a job, and gives what is to be stored as its result. */
type Work = (run: Run, job: Job, input: Values, inherited: Values) => Promise<unknown>;

/** Makes a DBOS workflow of ours, with a child workflow for each concurrent branch or item. */
export function register(host: Host, workflow: Builder, format: Format): Registered {
  const { DBOS, open, stops, contexts, functions, running, observers } = host;
  const { maxRecoveryAttempts = 100 } = host;

  const perform = async (job: Job, work: Work): Promise<string> => {
    const inherited = job.shared ? await contexts.read(job.shared.addresses) : {};
    const input = job.shared ? restore(inherited, job.shared.difference) : job.input!;
    const engine = engineFor(host, { workflow: workflow.name, format, branch }, job, inherited);
    const run = openRun(workflow, { ...observers, id: job.id, signal: engine.signal }, engine);
    return store(format, await work(run, job, input, inherited).finally(engine.close));
  };

  const registerAs = (name: string, work: Work): Registered => {
    functions.push(name);
    const tracked = async (stored: string) => {
      const entry = { workflowId: DBOS.workflowID! };
      running.add(entry);
      try {
        return await perform(open<Job>(stored), work);
      } finally {
        running.delete(entry);
      }
    };
    return DBOS.registerWorkflow(tracked, { name, maxRecoveryAttempts });
  };

  const name = format.functionOf(workflow.name);

  const branch = registerAs(`${name}#branch`, async (run, job, input, inherited) => {
    const outcome = await runBranch(run, job.path, input, run.signal);
    if (outcome.halted && outcome.stop?.status !== "aborted") {
      const reason = new DOMException("Another branch has failed", "AbortError");
      await stops.write(job.within.at(-1)!, store(format, reason));
    }
    return job.shared ? slimOutcome(inherited, outcome) : outcome;
  });

  return registerAs(name, async (run, _job, input) => ({ ...(await runWorkflow(run, input)) }));
}
