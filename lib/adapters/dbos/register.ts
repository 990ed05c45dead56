import type { Builder } from "../../async/workflow/builder.js";
import { openRun } from "../../async/workflow/engine/open-run.js";
import type { BranchOutcome, Engine, Run } from "../../async/workflow/engine/seams.js";
import { runBranch } from "../../async/workflow/engine/sequence.js";
import { runWorkflow } from "../../async/workflow/engine/whole-run.js";
import type { RunOptions } from "../../async/workflow/options.js";
import type { Values } from "../../async/workflow/plan.js";
import { keyOf, type Path } from "../../async/workflow/report/step-report.js";
import type { Dbos } from "./load.js";
import type { StopRequests } from "./stop-requests.js";
import { type Open, store, storeOutcome } from "./stored.js";

/** The input of a DBOS workflow, which runs a whole run (its path is empty) or one branch. */
export interface Job {
  readonly id: string;
  readonly path: Path;
  readonly input: Values;
  /** The run and the enclosing steps: a request to stop any of them stops this job. */
  readonly within: readonly string[];
}

export interface Host {
  readonly DBOS: Dbos;
  readonly open: Open;
  readonly stops: StopRequests;
  readonly maxRecoveryAttempts: number | undefined;
  /** The names of the DBOS functions that run jobs. */
  readonly functions: string[];
  /** The jobs that are under way in this process. */
  readonly running: Set<{ readonly workflowId: string }>;
  readonly observers: Pick<RunOptions, "onEvent" | "logger" | "capture">;
}

export type Registered = (job: string) => Promise<string>;

/** Makes a DBOS workflow of ours, with a child workflow for each concurrent branch or item. */
export function register(host: Host, workflow: Builder): Registered {
  const { DBOS, open, stops, observers } = host;
  const idOf = (id: string, path: Path) => keyOf([workflow.name, id, ...path]);

  const runFor = ({ id, within }: Job): Run => {
    const controller = new AbortController();
    let isReplaying = false;
    const engine: Engine = {
      async runStep(name, fn, phase) {
        // If a step's gate is stored and its outcome is not, a process died while it was under way.
        const wasInterrupted = isReplaying && phase === "work";
        isReplaying = true;
        const step = async () => {
          isReplaying = false;
          if (phase === "gate") await stops.read(within, controller);
          const unwatch = phase === "undo" ? undefined : stops.watch(within, controller);
          const outcome = await fn().finally(unwatch);
          const uncertain = outcome.uncertain || (wasInterrupted && outcome.status !== "ok");
          return storeOutcome(name, { ...outcome, uncertain });
        };
        const label = keyOf([name]) + (phase === "work" ? "" : `#${phase}`);
        // The first run, too, goes on with the stored copy, so that a replay sees equal values.
        return open(await DBOS.runStep(step, { name: label }));
      },
      async runBranch(path, input) {
        const job: Job = { id, path, input, within: [...within, idOf(id, path.slice(0, -1))] };
        // A direct call takes the positions of the child's start and of its result at once, so both
        // follow the order of the calls and not that in which the branches end.
        return open(await DBOS.withNextWorkflowID(idOf(id, path), () => branch(store(job))));
      },
    };
    return openRun(workflow, { ...observers, id, signal: controller.signal }, engine);
  };

  const branch = registerJob(host, `${keyOf([workflow.name])}#branch`, async (job) => {
    const run = runFor(job);
    const outcome: BranchOutcome = await runBranch(run, job.path, job.input, run.signal);
    if (outcome.halted && outcome.stop?.status !== "aborted") {
      const reason = new DOMException("Another branch has failed", "AbortError");
      await stops.write(job.within.at(-1)!, reason);
    }
    return store(outcome);
  });

  return registerJob(host, keyOf([workflow.name]), async (job) =>
    store({ ...(await runWorkflow(runFor(job), job.input)) }),
  );
}

function registerJob(
  { DBOS, open, functions, running, maxRecoveryAttempts = 100 }: Host,
  name: string,
  work: (job: Job) => Promise<string>,
): Registered {
  functions.push(name);
  const tracked = async (stored: string) => {
    const entry = { workflowId: DBOS.workflowID! };
    running.add(entry);
    try {
      return await work(open<Job>(stored));
    } finally {
      running.delete(entry);
    }
  };
  return DBOS.registerWorkflow(tracked, { name, maxRecoveryAttempts });
}
