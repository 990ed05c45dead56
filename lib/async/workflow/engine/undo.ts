import { tagOf } from "../../../internal/realm.js";
import { isResult } from "../../../outcome/result/is-result.js";
import { err, ok } from "../../../outcome/result/result.js";
import { HttpError } from "../../task/errors.js";
import { runWork } from "../../task/run.js";
import type { AnyResult } from "../../task/types.js";
import { planAt, type WorkNode } from "../plan.js";
import { isReport } from "../report/report.js";
import { keyOf } from "../report/step-report.js";
import { call, toolsFor } from "./call.js";
import type { Debt, Outcome, Run, Scope } from "./seams.js";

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
    if (status === "failed") trail.undoErrors.push({ name, path, error });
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

function pay(run: Run, { path, callback, context, stepKey }: Debt): Promise<Outcome> {
  const node = planAt(run.plan, path.slice(0, -1)).find(({ name }) => name === path.at(-1));
  const { signal } = new AbortController();
  return call({ run, signal }, path, "undo", async () => {
    const { log, progress } = toolsFor(run, path, signal, undefined);
    const tools = { signal, log, progress, stepKey, idempotencyKey: `${stepKey}#undo` };
    const undo = (node as WorkNode)[callback]!;
    const returned = await undo(Object.freeze(context), tools);
    const caller = `Workflow step ${JSON.stringify(path.at(-1))}, in ${callback}`;
    const result =
      typeof returned === "function" ? await runWork(caller, returned, signal) : returned;
    return verdictOn(result);
  });
}

/** An undo's value is ignored, unless it says that the undo has failed. */
function verdictOn(value: unknown): AnyResult {
  if (isResult(value)) return value.ok ? ok() : value;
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
