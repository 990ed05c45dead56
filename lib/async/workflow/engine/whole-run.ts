import type { Values } from "../plan.js";
import type { ReportData } from "../report/data.js";
import { makeReport, type Report } from "../report/report.js";
import { gate } from "./call.js";
import { frozen, withoutView } from "./context.js";
import { openScope, type Run, type Scope, type Trail } from "./seams.js";
import { runSequence } from "./sequence.js";
import type { Finished } from "./state.js";
import { undoFrom } from "./undo.js";

export async function runWorkflow(
  run: Run,
  input: Values,
  trail?: Trail,
): Promise<Report<Values, unknown>> {
  const scope = openScope(run, run.signal, trail);
  const startedAt = begin(run);
  return await conclude(scope, await runSequence(scope, run.plan, [], frozen(input)), startedAt);
}

export function begin(run: Run): number {
  const startedAt = run.now();
  run.emit({ type: "start" }, startedAt);
  return startedAt;
}

/** Decides how the run has ended, undoes it unless it ended well, and reports. */
export async function conclude(
  scope: Scope,
  finished: Finished,
  begunAt: number,
): Promise<Report<Values, unknown>> {
  const { run, trail } = scope;
  const { stop } = finished;
  const context = withoutView(finished.context);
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
