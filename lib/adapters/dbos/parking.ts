import { IN_FAMILY, NOW_MS, SHARED_QUEUE, type Sql, WITH_FAMILY } from "./database.js";

// A job that has nothing to do but wait is parked: it leaves its process, and DBOS holds it as a
// delayed workflow. When its time comes or it is woken, it goes through its queue and is replayed.
// A job whose branches are all parked is parked too, until the earliest of their times.
// DBOS's own `sleep` and `recv` would keep it in memory and in its queue's slot, and deaf to aborts.

/** One execution of a job, which can store nothing once the job has passed to another. */
export interface Tenure {
  readonly id: string;
  readonly token: string;
}

/**
 * Throwing this ends an execution without an outcome: DBOS fails to serialize it, and lets go of the
 * execution. For any other error of a job that it no longer owns, DBOS would poll until the run ends.
 */
export const LEFT = {
  toJSON(): never {
    throw new Error("durable: the job has left this process");
  },
};

export async function isHeld(sql: Sql, { id, token }: Tenure): Promise<boolean> {
  const text = "SELECT FROM dbos.workflow_status WHERE workflow_uuid = $1 AND owner_xid = $2";
  return (await sql(text, id, token)).length > 0;
}

/**
 * Parks a job, unless it has passed to another execution.
 *
 * @param awaited - What `mailbox.ts` needs to know of the message for which the job waits.
 */
export async function park(
  sql: Sql,
  { id, token }: Tenure,
  until: number,
  awaited: object | null = null,
): Promise<void> {
  // DBOS leaves delayed workflows out of a rate limit's count, so an empty one stands in for the start.
  await sql(
    `WITH stand_in AS (
      INSERT INTO dbos.workflow_status (workflow_uuid, status, name, parent_workflow_id, completed_at,
        application_name, queue_name, queue_partition_key, rate_limited, started_at_epoch_ms)
      SELECT workflow_uuid || '#start-' || started_at_epoch_ms, 'SUCCESS', 'millrace#start', $1,
        ${NOW_MS}, application_name, queue_name, queue_partition_key, true, started_at_epoch_ms
      FROM dbos.workflow_status WHERE workflow_uuid = $1 AND owner_xid = $2 AND rate_limited
      ON CONFLICT DO NOTHING
    )
    UPDATE dbos.workflow_status
    SET status = 'DELAYED', delay_until_epoch_ms = $3, owner_xid = NULL, started_at_epoch_ms = NULL,
      queue_name = COALESCE(queue_name, '${SHARED_QUEUE}'), recovery_attempts = recovery_attempts - 1,
      attributes = COALESCE(attributes, '{}') || $4, updated_at = ${NOW_MS}
    WHERE workflow_uuid = $1 AND owner_xid = $2`,
    id,
    token,
    Math.min(until, Number.MAX_SAFE_INTEGER),
    { resumed: true, awaited },
  );
}

/** The earliest time of these jobs, if all of them are parked. */
export async function parkedUntil(sql: Sql, ids: readonly string[]): Promise<number | undefined> {
  const [row] = await sql<{ until: string }>(
    `SELECT min(delay_until_epoch_ms) AS until FROM dbos.workflow_status
    WHERE workflow_uuid = ANY($1) AND status = 'DELAYED' HAVING count(*) = $2`,
    ids,
    ids.length,
  );
  return row && Number(row.until);
}

/** Wakes the jobs at and inside `target`, which is a run, a step or a branch, and those around it. */
export async function wake(sql: Sql, runId: string, target: string): Promise<void> {
  await sql(
    `${WITH_FAMILY} UPDATE dbos.workflow_status SET status = 'ENQUEUED', updated_at = ${NOW_MS}
    WHERE ${IN_FAMILY} AND status = 'DELAYED'
      AND (starts_with(workflow_uuid, $2) OR starts_with($2, workflow_uuid || '/'))`,
    [runId],
    `${target}/`,
  );
}
