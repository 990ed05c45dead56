import type { Outcome } from "../../async/workflow/engine/seams.js";
import { show } from "../../internal/check.js";
import { liveness } from "./claims.js";
import { isUnfinished, NOW_MS, SHARED_QUEUE, type Sql } from "./database.js";
import { deletedError } from "./ends.js";
import { historiesOf, type RunRow } from "./history.js";
import type { Host } from "./host.js";
import type { Checkpoints } from "./reader.js";
import { misfitOf } from "./shapes.js";

const CALLER = "durable run.retryUndo";

type Position = readonly [job: string, functionID: number];

/** The checkpoints of a job's failed undos, and those of the results of the branches that had some. */
function outdated(host: Host, checkpoints: Checkpoints, job: string): Position[] {
  const own = checkpoints.get(job) ?? [];
  return own.flatMap(({ functionID, name, text, childWorkflowID }): Position[] => {
    if (childWorkflowID && name.endsWith("#branch")) {
      const inner = outdated(host, checkpoints, childWorkflowID);
      // A branch's result has the position after its start.
      return inner.length > 0 ? [...inner, [job, functionID + 1]] : [];
    }
    const hasFailed = name.endsWith("#undo") && host.open<Outcome>(text!).status !== "ok";
    return hasFailed ? [[job, functionID]] : [];
  });
}

/**
 * Opens an ended run again without the checkpoints of its failed undos. Its replay then runs just
 * those, as durably as the first time, and stores a new report.
 */
export function reopenFailedUndos(host: Host, run: RunRow): Promise<void> {
  const { options, database } = host;

  /** The undo may have been mended since, so this version runs it if it has the same steps. */
  const versionFor = async (sql: Sql, misfit: string | undefined) => {
    if (!misfit) return options.version;
    const text =
      "SELECT application_version AS version FROM dbos.workflow_status WHERE workflow_uuid = $1";
    const { version } = (await sql<{ version: string }>(text, run.id))[0]!;
    if (version !== options.version && (await liveness(sql, options))("version", version))
      return version;
    const advice = `Start a process with the steps of the version ${show(version)}`;
    throw new Error(`${CALLER}: the steps have changed since this run: ${misfit}. ${advice}`);
  };

  return database.locking(run.id, async (sql, status) => {
    if (!status) throw deletedError(run.id);
    if (isUnfinished(status)) throw new Error(`${CALLER}: the run has not ended`);
    const end = (await host.reader.ends(sql, [run.id])).get(run.id)!;
    if (end.text === undefined) throw end.reason;
    const history = (await historiesOf(host, sql, [run])).get(run.id)!;
    const positions = outdated(host, history.checkpoints, run.id);
    if (positions.length === 0) return;
    const jobs = positions.map(([job]) => job);
    await sql(
      `WITH checkpoints AS (
        DELETE FROM dbos.operation_outputs
        WHERE (workflow_uuid, function_id) IN (SELECT * FROM unnest($1::text[], $2::int[]))
      ), outputs AS (DELETE FROM dbos.workflow_output WHERE workflow_uuid = ANY($1))
      UPDATE dbos.workflow_status SET status = 'ENQUEUED', application_version = $3,
        queue_name = '${SHARED_QUEUE}', queue_partition_key = NULL, recovery_attempts = 0,
        attributes = COALESCE(attributes, '{}') || '{"resumed": true}',
        started_at_epoch_ms = NULL, completed_at = NULL, updated_at = ${NOW_MS}
      WHERE workflow_uuid = ANY($1)`,
      jobs,
      positions.map(([, functionID]) => functionID),
      await versionFor(sql, await misfitOf(host, history)),
    );
  });
}
