import type { Queryable } from "./load.js";
import type { DurableOptions } from "./types.js";

/** The changes to DBOS's table of workflows for which DBOS has no function. */
export interface Tables {
  /**
   * Queues an executor's unfinished work again, as its own restart would, and gives the ids.
   * `DBOS.resumeWorkflows` would reset the count of attempts, so no run would ever be given up.
   */
  requeue(database: Queryable, executorId: string): Promise<string[]>;
  /** Queues the work again that this process took from a queue over `ageMs` ago and is not running. */
  requeueLost(
    database: Queryable,
    functions: readonly string[],
    running: readonly string[],
    ageMs: number,
  ): Promise<unknown>;
  /** DBOS never starts a run that has no key in a partitioned queue. These get one that they share. */
  partitionKeyless(database: Queryable, queue: string): Promise<unknown>;
}

const NOW_MS = "(EXTRACT(EPOCH FROM now()) * 1000)::bigint";

export function tablesOf({ name, version, executorId, dbos }: DurableOptions): Tables {
  const schema = (dbos?.systemDatabaseSchemaName ?? "dbos").replaceAll('"', '""');
  const update = `UPDATE "${schema}".workflow_status`;
  const isOurs = "(application_name = $1 OR application_name IS NULL)";

  // Each goes back to its own queue, whose limits then still hold. Without `owner_xid`, the former
  // owner can store nothing more.
  const requeue = `${update}
    SET status = 'ENQUEUED', queue_name = COALESCE(queue_name, '_dbos_internal_queue'),
      owner_xid = NULL, started_at_epoch_ms = NULL, updated_at = ${NOW_MS}
    WHERE ${isOurs} AND executor_id = $2 AND status = 'PENDING'`;

  return {
    async requeue(database, executorId) {
      const text = `${requeue} RETURNING workflow_uuid AS id`;
      const { rows } = await database.query<{ id: string }>(text, [name, executorId]);
      return rows.map(({ id }) => id);
    },

    requeueLost: (database, functions, running, ageMs) =>
      database.query(
        `${requeue} AND application_version = $3 AND name = ANY($4) AND workflow_uuid <> ALL($5)
          AND queue_name IS NOT NULL AND started_at_epoch_ms < ${NOW_MS} - $6`,
        [name, executorId, version, functions, running, ageMs],
      ),

    partitionKeyless: (database, queue) =>
      database.query(
        `${update} SET queue_partition_key = '#none'
          WHERE ${isOurs} AND queue_name = $2 AND status IN ('ENQUEUED', 'PENDING')
            AND queue_partition_key IS NULL`,
        [name, queue],
      ),
  };
}
