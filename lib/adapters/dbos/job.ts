import type { Engine, Outcome, Phase } from "../../async/workflow/engine/seams.js";
import type { Plan, Values } from "../../async/workflow/plan.js";
import { keyOf, type Path } from "../../async/workflow/report/step-report.js";
import { forksOf } from "./forks.js";
import type { Format } from "./format.js";
import type { Host } from "./host.js";
import type { Tenure } from "./parking.js";
import type { Address, Difference } from "./shared-context.js";
import { readStops, watchStops } from "./stop-requests.js";
import { storableOutcome, store } from "./stored.js";
import { waitOrPark } from "./wait.js";

/** The input of a DBOS workflow, which runs a whole run (its path is empty) or one branch. */
export interface Job {
  readonly id: string;
  readonly path: Path;
  /** The run and the enclosing steps: a request to stop any of them stops this job. */
  readonly within: readonly string[];
  /** The first context, unless it is `shared`. */
  readonly input?: Values;
  /** The enclosing steps' contexts, and how the first context differs from the innermost of them. */
  readonly shared?: { readonly addresses: readonly Address[]; readonly difference: Difference };
  /** For a whole run, from format 3 on: its steps, without their code. */
  readonly plan?: Plan;
}

export type Registered = (job: string) => Promise<string>;

/** One execution of a job in this process. */
export interface Execution {
  readonly host: Host;
  readonly job: Job;
  readonly workflow: string;
  readonly format: Format;
  /** The hash of the shape under which the run began, from format 3 on. */
  readonly shape: string | undefined;
  readonly branch: Registered;
  /** The context that the job shares with its neighbours. */
  readonly inherited: Values;
  readonly tenure: Tenure;
  /** Aborts when the job is to stop. */
  readonly controller: AbortController;
  /** Whether the latest call was answered from its checkpoint. */
  isReplaying: boolean;
  isInCall: boolean;
  /** Hears of each call that is not a replay. Gives an error if the call is to be given up. */
  goLive(): Promise<Error | undefined>;
  /** Ends the execution, once the job is parked or has passed to another. */
  leave(): Promise<never>;
}

export interface JobEngine extends Required<Engine> {
  /** Frees the memory that the job holds for its branches. */
  close(): void;
}

/** The name of the checkpoint of one of the engine's calls. */
export function labelOf(name: string | number, phase: Phase | "wait"): string {
  return keyOf([name]) + (phase === "work" ? "" : `#${phase}`);
}

/** Makes checkpoints of a job's steps and waits, and child workflows of its concurrent branches. */
export function engineFor(execution: Execution): JobEngine {
  const { host, job, format, controller, goLive } = execution;
  const { DBOS, open } = host;

  // The first run, too, goes on with the stored copy, so that a replay sees equal values.
  const checkpoint = async <T>(name: string, work: (refusal: Error | undefined) => Promise<T>) => {
    execution.isReplaying = execution.isInCall = true;
    const step = async () => {
      execution.isReplaying = false;
      return store(format, await work(await goLive()));
    };
    const stored = await DBOS.runStep(step, { name });
    execution.isInCall = false;
    return open<T>(stored);
  };

  return {
    ...forksOf(execution),

    runStep(name, fn, phase) {
      // If a step's gate is stored and its outcome is not, a process died while it was under way.
      const wasInterrupted = execution.isReplaying && phase === "work";
      return checkpoint(labelOf(name, phase), async (refusal): Promise<Outcome> => {
        if (refusal) {
          const times = { startedAt: Date.now(), endedAt: Date.now() };
          return { status: "crashed", value: refusal, uncertain: wasInterrupted, ...times };
        }
        if (phase === "gate") await readStops(host, job.within, controller);
        const unwatch = phase === "undo" ? undefined : watchStops(host, job.within, controller);
        const outcome = await fn().finally(unwatch);
        const uncertain = outcome.uncertain || (wasInterrupted && outcome.status !== "ok");
        return storableOutcome(name, { ...outcome, uncertain });
      });
    },

    wait: (wait) =>
      checkpoint(labelOf(wait.path.at(-1)!, "wait"), () => waitOrPark(execution, wait)),
  };
}
