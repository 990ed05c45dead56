import { tagOf } from "../../../internal/realm.js";
import { err, ok } from "../../../outcome/result/result.js";
import { HttpError } from "../../task/errors.js";
import type { AnyResult } from "../../task/types.js";
import { planAt } from "../kinds.js";
import { nodeNamed, type WorkNode } from "../plan.js";
import type { ReportData } from "../report/data.js";
import { isReport } from "../report/report.js";
import { keyOf } from "../report/step-report.js";
import { call, callerAt, toolsFor } from "./call.js";
import { frozen } from "./context.js";
import { finishEffect } from "./effect.js";
import { type Debt, type Outcome, openScope, type Run, type Scope, type Trail } from "./seams.js";

/**
 * Pays the scope's debts from the given one on, last first; one that fails stops no other. Marks the
 * steps' rows, and returns, by key, the marks of those that have no row yet.
 */
export async function undoFrom(
  { run, trail }: Scope,
  first: number,
): Promise<Map<string, "ok" | "failed">> {
  const undone = new Map<string, "ok" | "failed">();
  for (const debt of trail.debts.splice(first).reverse()) {
    const { path } = debt;
    const name = String(path.at(-1));
    run.emit({ type: "undoStart", name, path });
    const outcome = await pay(run, debt);
    const status = outcome.status === "ok" ? "ok" : "failed";
    const error = outcome.value;
    undone.set(keyOf(path), status);
    if (status === "failed") {
      trail.undoErrors.push({ name, path, error });
      leaveUnpaid(trail, debt);
    }
    run.emit({ type: "undoEnd", name, path, status, ...(status === "failed" && { error }) });
  }
  for (let row = trail.steps.length - 1; row >= 0 && undone.size > 0; row--) {
    const step = trail.steps[row]!;
    const key = keyOf(step.path);
    const undo = undone.get(key);
    if (undo) trail.steps[row] = { ...step, undo };
    undone.delete(key);
  }
  return undone;
}

export function leaveUnpaid(trail: Trail, debt: Debt): void {
  trail.unpaid ??= [];
  trail.unpaid.push(debt);
}

/** Runs the failed undos of an ended run again, and gives its new report. */
export async function retryUndos(
  run: Run,
  report: ReportData,
  unpaid: readonly Debt[],
): Promise<{ report: ReportData; unpaid: Debt[] }> {
  const retried = new Set(unpaid.map(({ path }) => keyOf(path)));
  const trail: Trail = {
    steps: [...report.steps],
    debts: unpaid.toReversed(),
    // The others are those of a workflow that a step ran as a Task. That run cannot be reached.
    undoErrors: report.undoErrors.filter(({ path }) => !retried.has(keyOf(path))),
  };
  await undoFrom(openScope(run, run.signal, trail), 0);
  const { steps, undoErrors } = trail;
  return { report: { ...report, steps, undoErrors }, unpaid: trail.unpaid ?? [] };
}

function pay(run: Run, { path, callback, context, stepKey }: Debt): Promise<Outcome> {
  const node = nodeNamed(planAt(run.plan, path.slice(0, -1)), path.at(-1));
  const { signal } = new AbortController();
  return call({ run, signal }, path, "undo", async () => {
    const { log, progress } = toolsFor(run, path, signal, undefined);
    const tools = { signal, log, progress, stepKey, idempotencyKey: `${stepKey}#undo` };
    const undo = (node as WorkNode)[callback]!;
    const caller = `${callerAt(path)}, in ${callback}`;
    return await finishEffect(caller, undo(frozen(context), tools), signal, verdictOn);
  });
}

function verdictOn(value: unknown): AnyResult {
  // `fetch` and a workflow's `run` resolve after a failure too.
  if (isResponse(value) && !value.ok) {
    return err(new HttpError({ status: value.status }));
  }
  if (isReport(value) && value.status !== "ok") return err(value.error);
  return ok();
}

/** By its tag, since reading the global `Response` makes Node load its HTTP client. */
function isResponse(value: unknown): value is Response {
  return tagOf(value) === "Response";
}
