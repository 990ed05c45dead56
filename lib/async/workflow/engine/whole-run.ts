import type { Values } from "../plan.js";
import type { ReportData } from "../report/data.js";
import { makeReport, type Report } from "../report/report.js";
import { gate } from "./call.js";
import { openScope, type Run, type Scope, type Trail } from "./seams.js";
import { advance } from "./sequence.js";
import { type State, startFrom } from "./state.js";
import { undoFrom } from "./undo.js";

export async function runWorkflow(
  run: Run,
  input: Values,
  trail?: Trail,
): Promise<Report<Values, unknown>> {
  const scope = openScope(run, run.signal, trail);
  const startedAt = begin(run);
  let state = startFrom(input);
  for (let index = 0; index < run.plan.length && !state.halted && !state.exited; index++) {
    state = await advance(scope, run.plan[index]!, [], state);
    tellProgress(run, index, state);
  }
  return await conclude(scope, state, startedAt);
}

export function begin(run: Run): number {
  const startedAt = run.now();
  run.emit({ type: "start" }, startedAt);
  return startedAt;
}

export async function takeStep(scope: Scope, index: number, before: State): Promise<State> {
  const state = await advance(scope, scope.run.plan[index]!, [], before);
  tellProgress(scope.run, index, state);
  return state;
}

function tellProgress(run: Run, index: number, { exited, halted }: State): void {
  if (halted || !run.isObserved) return;
  const total = run.plan.length;
  run.emit({ type: "progress", path: [], done: exited ? total : index + 1, total });
}

/** Decides how the run has ended, undoes it unless it ended well, and reports. */
export async function conclude(
  scope: Scope,
  { context, stop }: State,
  begunAt: number,
): Promise<Report<Values, unknown>> {
  const { run, trail } = scope;
  run.mailbox?.noteEnd([]);
  // An abort counts even if the last step ignored it, or answered it with an Err.
  const last = await gate(scope, []);
  const isAborted = last.status === "aborted" && stop?.status !== "crashed";
  const end = isAborted
    ? { status: "aborted", error: last.value }
    : stop && { status: stop.status, error: stop.error };
  if (end) await undoFrom(scope, 0);

  const startedAt = Math.min(begunAt, trail.steps[0]?.startedAt ?? Infinity);
  const endedAt = run.now();
  const { workflow, id: runId } = run;
  const steps = [...trail.steps];
  const errors = stop?.errors ?? [];
  const undoErrors = [...trail.undoErrors];
  const durationMs = endedAt - startedAt;
  // A spread in the middle of a literal is slow, so a run that ended well does without.
  const data = end
    ? { workflow, runId, ...end, context, steps, errors, undoErrors, startedAt, durationMs }
    : { workflow, runId, status: "ok", context, steps, errors, undoErrors, startedAt, durationMs };
  const report = makeReport<Values>(data as ReportData);
  run.emit({ type: "end", report }, endedAt);
  return report;
}
