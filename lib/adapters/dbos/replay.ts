import { setImmediate as nextTurn } from "node:timers/promises";
import { openRun } from "../../async/workflow/engine/open-run.js";
import type { Engine, Outcome, Run, Wait, Woken } from "../../async/workflow/engine/seams.js";
import { runBranch } from "../../async/workflow/engine/sequence.js";
import { runWorkflow } from "../../async/workflow/engine/whole-run.js";
import type { Plan } from "../../async/workflow/plan.js";
import { keyOf, type Path } from "../../async/workflow/report/step-report.js";
import { Tracker } from "../../async/workflow/report/tracker.js";
import { noop } from "../../internal/abort.js";
import { show } from "../../internal/check.js";
import { inStoredOrder } from "./branch-order.js";
import type { Format } from "./format.js";
import { type Job, labelOf } from "./job.js";
import type { Checkpoints } from "./reader.js";
import type { Open } from "./stored.js";

/** All that is stored of an unfinished run. */
export interface History {
  /** As this process has it. The run may have begun with other steps. */
  readonly workflow: { readonly name: string; readonly plan: Plan };
  readonly format: Format;
  readonly job: Job;
  readonly checkpoints: Checkpoints;
}

/** How far a run has got. */
interface Replay {
  readonly tracker: Tracker;
  /** The keys of the paths that have ended. The run's own is empty, and there once it is ending. */
  readonly ended: Set<string>;
  /** The waits that are under way. */
  readonly waits: Wait[];
  /** Why the checkpoints do not fit the steps, if they do not. */
  misfit?: string;
}

/**
 * Follows a run through its checkpoints, as far as they go. It stores nothing and calls none of the
 * user's code, so it can use the steps that the run stored, whichever version this process has.
 */
export async function replay(history: History, open: Open): Promise<Replay> {
  const { format, job, checkpoints } = history;
  const workflow = { name: history.workflow.name, plan: job.plan ?? history.workflow.plan };
  const found: Replay = { tracker: new Tracker(), ended: new Set(), waits: [] };
  const idOf = (path: Path) => format.idOf(workflow.name, job.id, path);
  const never = () => new Promise<never>(noop);

  const runAt = (jobPath: Path, startedAt: number): Run => {
    const all = checkpoints.get(idOf(jobPath)) ?? [];
    const calls = all.filter(({ text }) => text !== undefined).values();
    let now = startedAt;

    const next = <T>(label: string): T | undefined => {
      const stored = calls.next().value;
      if (stored?.name === label) return open<T>(stored.text!);
      const step = (name: string) => show(name.replace(/#.*/, ""));
      if (stored) found.misfit ??= `the step ${step(label)} stands where ${step(stored.name)} did`;
      return undefined;
    };

    const engine: Engine = {
      async runStep(name, _fn, phase) {
        const outcome = next<Outcome>(labelOf(name, phase)) ?? (await never());
        now = Math.max(now, outcome.endedAt);
        return outcome;
      },
      async wait(wait) {
        const woken = next<Woken>(labelOf(wait.path.at(-1)!, "wait"));
        if (!woken) found.waits.push(wait);
        return woken ?? never();
      },
      beginFork: async (path, _context, keys) => inStoredOrder(all, idOf, path, keys),
      runBranch: (path, input, signal) => runBranch(runAt(path, now), path, input, signal),
    };
    const onEvent = found.tracker.hear.bind(found.tracker);
    const mailbox = { noteEnd: (path: Path) => found.ended.add(keyOf(path)) };
    const run = openRun(workflow, { id: job.id, onEvent }, engine);
    return Object.assign(run, { mailbox, now: () => now });
  };

  const first = checkpoints.get(idOf([]))?.[0]?.text;
  if (first === undefined) return found;
  runWorkflow(runAt([], open<Outcome>(first).startedAt), job.input!).catch((error: Error) => {
    found.misfit ??= error.message.replace(/^durable: /, "");
  });
  // The engine uses only microtasks, so by then it has gone as far as it can.
  await nextTurn();
  return found;
}
