import { IN_FAMILY, type Sql, WITH_FAMILY } from "./database.js";
import { stopIdOf } from "./stop-requests.js";

/** The columns that our statements use, by table. */
const columns = {
  workflow_status: `workflow_uuid, status, name, parent_workflow_id, executor_id, owner_xid, attributes,
    application_name, application_version, queue_name, queue_partition_key, rate_limited, serialization,
    recovery_attempts, created_at, updated_at, completed_at, started_at_epoch_ms, delay_until_epoch_ms`,
  workflow_input: "workflow_uuid, inputs",
  workflow_output: "workflow_uuid, output, error",
  operation_outputs:
    "workflow_uuid, function_id, function_name, child_workflow_id, output, serialization",
  notifications:
    "destination_uuid, message_uuid, topic, message, consumed, serialization, created_at_epoch_ms",
  workflow_schedules: "schedule_name, schedule, cron_timezone, last_fired_at",
  application_versions: "application_name, version_name, version_timestamp, created_at",
};

const NO_SUCH_TABLE = "42P01";
const NO_SUCH_COLUMN = "42703";

/** What is missing from the tables, if anything is. DBOS's launch creates them and migrates old ones. */
export async function missingFromTables(sql: Sql): Promise<string | undefined> {
  for (const [table, list] of Object.entries(columns)) {
    try {
      await sql(`SELECT ${list} FROM dbos.${table} LIMIT 0`);
    } catch (error) {
      const { code, message } = error as { code?: string; message: string };
      if (code !== NO_SUCH_TABLE && code !== NO_SUCH_COLUMN) throw error;
      return `${table}: ${message}`;
    }
  }
  return undefined;
}

/** Deleting a run in DBOS leaves its abort request and its branches, which a new run would inherit. */
export function deleteRemains(sql: Sql, runId: string): Promise<unknown> {
  const remains = `WHERE ${IN_FAMILY}
    AND NOT EXISTS (SELECT FROM dbos.workflow_status WHERE workflow_uuid = $2)`;
  return sql(
    `${WITH_FAMILY},
      inputs AS (DELETE FROM dbos.workflow_input ${remains}),
      outputs AS (DELETE FROM dbos.workflow_output ${remains}),
      checkpoints AS (DELETE FROM dbos.operation_outputs ${remains})
    DELETE FROM dbos.workflow_status ${remains}`,
    [runId, stopIdOf(runId)],
    runId,
  );
}
