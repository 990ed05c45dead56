import { noop } from "../../internal/abort.js";
import { runIdOf } from "./format.js";
import type { Host } from "./host.js";
import type { Dbos } from "./load.js";
import { wake } from "./parking.js";

// DBOS's own cancel would refuse the undo steps. So a request to stop a run, or the branches of one
// step, is an empty DBOS workflow whose input is the reason: any process can write it, only the first
// counts, and every branch can read it.

export const stopIdOf = (target: string): string => `${target}#stop`;

export function registerStop(DBOS: Dbos): Host["stopFunction"] {
  return DBOS.registerWorkflow(async (_reason: string) => {}, { name: "millrace#stop" });
}

/** @param reason - The stored text, in the format of the target's run. */
export async function requestStop(host: Host, target: string, reason: string): Promise<void> {
  await host.DBOS.startWorkflow(host.stopFunction, { workflowID: stopIdOf(target) })(reason);
  host.statuses.refresh(stopIdOf(target));
  await host.database.locking(runIdOf(target), (sql) => wake(sql, runIdOf(target), target));
}

/** Aborts `controller` if one of the targets is to stop, with the reason of the first such one. */
export async function readStops(
  host: Host,
  targets: readonly string[],
  controller: AbortController,
  sql = host.database.sql,
): Promise<void> {
  if (controller.signal.aborted) return;
  const ids = targets.map(stopIdOf);
  const reasons = await host.reader.inputs(sql, ids);
  const first = ids.find((id) => reasons.has(id));
  if (first) controller.abort(reasons.get(first));
}

/** Keeps reading until the function that it returns is called. */
export function watchStops(
  host: Host,
  targets: readonly string[],
  controller: AbortController,
): () => void {
  const hear = (status?: string) => status && readStops(host, targets, controller).catch(noop);
  const watches = targets.map((target) => host.statuses.watch(stopIdOf(target), hear));
  return () => {
    for (const unwatch of watches) unwatch();
  };
}
