import type { ReportData } from "../../async/workflow/report/data.js";
import { show } from "../../internal/check.js";
import { isUnfinished } from "./database.js";
import type { Host } from "./host.js";

/** Makes DBOS list a run as failed, and log it. The error carries the stored report. */
export function failureOf({ workflow, runId, status, errors }: ReportData, report: string): Error {
  const place = errors[0] ? ` at the step ${show(errors[0].path.join("/"))}` : "";
  const error = new Error(`The run ${show(runId)} of ${workflow} has ended as ${status}${place}`);
  return Object.assign(error, { stack: error.message, report });
}

/** The end of a job that this process has just started, which needs no query. */
export interface LocalEnd {
  readonly isHere: boolean;
  /** Resolves when the job has ended or left this process, or at once if it never ran here. */
  readonly ended: Promise<string | undefined>;
  /** The stored result, once the job has ended here. */
  text?: string | undefined;
}

export function localEnd(handle: object = {}): LocalEnd {
  // Only the handle of a workflow that runs here has this. Any other's `getResult` would poll.
  const { workflowPromise } = handle as { workflowPromise?: Promise<string> };
  const local: LocalEnd = {
    isHere: workflowPromise !== undefined,
    ended: Promise.resolve(workflowPromise)
      .catch((error: { report?: string }) => error.report)
      .then((text) => (local.text = text)),
  };
  return local;
}

export function deletedError(id: string): Error {
  return new Error(`durable: the run ${id} has been deleted`);
}

/** Waits for a job's stored result. It rejects if the job is abandoned or deleted. */
export async function storedEnd(host: Host, id: string): Promise<string> {
  for (;;) {
    if (!(await host.statuses.until(id, (status) => !isUnfinished(status)))) throw deletedError(id);
    // It has none if it has been opened again meanwhile, to retry its undos.
    const end = (await host.reader.ends(host.database.sql, [id])).get(id);
    if (end?.text !== undefined) return end.text;
    if (end) throw end.reason;
  }
}
