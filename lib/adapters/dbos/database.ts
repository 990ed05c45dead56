import { noop, sleep } from "../../internal/abort.js";
import type { PgPool, Queryable } from "./load.js";
import type { DurableOptions } from "./types.js";

/** Runs a statement on the tables of DBOS, whose schema it calls `dbos.`, and gives the rows. */
export type Sql = <Row>(text: string, ...values: unknown[]) => Promise<Row[]>;

/**
 * Its calls wait out an outage, so each must be safe to repeat. After a shutdown they never settle,
 * since DBOS would store their errors as outcomes.
 */
export interface Database {
  readonly sql: Sql;
  /**
   * A transaction that holds the lock on a run's row. Waits, messages and aborts of one run take
   * turns through it. `status` is DBOS's status of the run, unless the run has been deleted.
   */
  locking<T>(runId: string, work: (sql: Sql, status: string | undefined) => Promise<T>): Promise<T>;
}

export const NOW_MS = "(EXTRACT(EPOCH FROM now()) * 1000)::bigint";

/** The queue from which every process takes the unfinished work of its version. */
export const SHARED_QUEUE = "_dbos_internal_queue";

/** A row of the application in $1. Rows from before DBOS knew applications belong to all. */
export const IS_OURS = "(application_name = $1 OR application_name IS NULL)";

export const IS_UNFINISHED = "status IN ('PENDING', 'ENQUEUED', 'DELAYED')";

/** Names `family`: the workflows with the ids in $1, and their branches at any depth. */
export const WITH_FAMILY = `WITH RECURSIVE family(id) AS (
  SELECT unnest($1::text[]) UNION
  SELECT workflow_uuid FROM dbos.workflow_status JOIN family ON parent_workflow_id = id
), members(ids) AS (SELECT array_agg(id) FROM family)`;

/** After {@link WITH_FAMILY}. With a join in its place, Postgres may read the whole table. */
export const IN_FAMILY = "workflow_uuid = ANY((SELECT ids FROM members)::text[])";

export function isUnfinished(status: string | undefined): boolean {
  return status === "PENDING" || status === "ENQUEUED" || status === "DELAYED";
}

export function sqlOver(connection: Queryable, { dbos }: DurableOptions): Sql {
  const schema = `"${(dbos?.systemDatabaseSchemaName ?? "dbos").replaceAll('"', '""')}".`;
  return async <Row>(text: string, ...values: unknown[]) =>
    (await connection.query<Row>(text.split("dbos.").join(schema), values)).rows;
}

/** An error of the connection or the server's state, and not Postgres's verdict on a statement. */
function isPassing(error: unknown): boolean {
  const { severity, code } = error as { severity?: string; code?: string };
  return severity === undefined || /^(08|25P03|40|53|57P)/.test(code!);
}

export function openDatabase(
  pool: PgPool,
  options: DurableOptions,
  retryMs: number,
  closed: AbortSignal,
): Database {
  const persist = async <T>(work: (sql: Sql) => Promise<T>): Promise<T> => {
    for (; !closed.aborted; await sleep(retryMs, closed).catch(noop)) {
      let client: (Queryable & { release(destroy: boolean): void }) | undefined;
      let isLost = true;
      const query = <Row>(text: string, values?: unknown[]) =>
        client!.query<Row>(text, values).catch((error) => {
          isLost = isPassing(error);
          throw error;
        });
      try {
        client = (await pool.connect()) as typeof client;
        isLost = false;
        const result = await work(sqlOver({ query }, options));
        client!.release(false);
        return result;
      } catch (error) {
        // Closing the connection also rolls its transaction back.
        client?.release(true);
        if (!isLost) throw error;
      }
    }
    return new Promise(noop);
  };

  return {
    sql: (text, ...values) => persist((sql) => sql(text, ...values)),
    locking: (runId, work) =>
      persist(async (sql) => {
        await sql("BEGIN ISOLATION LEVEL READ COMMITTED");
        const [row] = await sql<{ status: string }>(
          "SELECT status FROM dbos.workflow_status WHERE workflow_uuid = $1 FOR NO KEY UPDATE",
          runId,
        );
        const result = await work(sql, row?.status);
        await sql("COMMIT");
        return result;
      }),
  };
}
