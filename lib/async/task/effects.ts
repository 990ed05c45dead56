// How `retry` learns that an attempt has sent a request that must not be repeated, also when it is
// a later step that fails.
import { onAbort } from "../../internal/abort.js";
import { descend, type Lineage } from "../../internal/lineage.js";
import { afterEffects } from "./advice.js";
import type { AnyResult, AnyTask } from "./types.js";

/** Set on a Task that gives its work a signal of its own, and its Results through `withEffects`. */
export const REPORTS_EFFECTS: unique symbol = /* @__PURE__ */ Symbol("reportsEffects");

export type Reporter = AnyTask & { [REPORTS_EFFECTS]?: true };

export function withEffects(result: AnyResult, { effects }: Lineage): AnyResult {
  return effects > 0 && result?.ok === false ? afterEffects(result) : result;
}

/** Runs a Task, whose failure then says whether it had effects. A signal is costly, so one will do. */
export function runReporting(task: Reporter, signal: AbortSignal | undefined): Promise<AnyResult> {
  return task[REPORTS_EFFECTS] ? task(signal) : runWithOwnSignal(task, signal);
}

async function runWithOwnSignal(task: AnyTask, signal: AbortSignal | undefined) {
  const controller = new AbortController();
  const lineage = descend(signal, controller.signal);
  const unlisten = onAbort(signal, (reason) => controller.abort(reason));
  try {
    return withEffects(await task(controller.signal), lineage);
  } finally {
    unlisten();
  }
}
