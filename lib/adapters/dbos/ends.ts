import type { ReportData } from "../../async/workflow/report/data.js";
import { show } from "../../internal/check.js";
import { isUnfinished, NOW_MS } from "./database.js";
import type { Host } from "./host.js";
import { LEFT, type Tenure } from "./parking.js";

/**
 * Ends a run as DBOS's `ERROR`, with the report as its output. If the run threw instead, DBOS would
 * hand the report, with all of its context, to the logger.
 *
 * @param report - The stored text of `data`.
 */
export async function endAsFailed(
  { database, reader }: Host,
  { id, token }: Tenure,
  { status, errors }: ReportData,
  report: string,
): Promise<never> {
  const place = errors[0] ? ` at the step ${show(errors[0].path.join("/"))}` : "";
  const error = { name: "Error", message: `The run has ended as ${status}${place}` };
  const stored = await database.sql(
    `WITH ended AS (
      UPDATE dbos.workflow_status
      SET status = 'ERROR', owner_xid = NULL, updated_at = ${NOW_MS}, completed_at = ${NOW_MS}
      WHERE workflow_uuid = $1 AND owner_xid = $2 RETURNING workflow_uuid
    )
    INSERT INTO dbos.workflow_output (workflow_uuid, output, error)
    SELECT workflow_uuid, $3, $4 FROM ended RETURNING 1`,
    id,
    token,
    await reader.encode(report),
    await reader.encode(error),
  );
  throw stored.length > 0 ? { ...LEFT, report } : LEFT;
}

/** Lets `list` find the run without opening every report. A later retry leaves the mark. */
export function markFailedUndo({ database }: Host, id: string): Promise<unknown> {
  return database.sql(
    `UPDATE dbos.workflow_status SET attributes = COALESCE(attributes, '{}') || '{"undoFailed": true}'
    WHERE workflow_uuid = $1`,
    id,
  );
}

/** The end of a job that this process has just started, which needs no query. */
interface LocalEnd {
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
