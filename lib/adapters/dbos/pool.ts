import { noop } from "../../internal/abort.js";
import { loadPg, type PgClient, type PgPool } from "./load.js";
import type { DurableOptions } from "./types.js";

/**
 * The pool for DBOS, with the settings that DBOS gives its own.
 *
 * DBOS listens to a client only a turn after its pool has handed it over. If Postgres shuts down while
 * a connection opens, the error comes before that, and an `error` event with no listener ends the process.
 */
export function openPool(
  { databaseUrl, version, dbos }: DurableOptions,
  executorId: string,
  warn: (message: string) => void,
): PgPool {
  const parameters = new URL(databaseUrl).searchParams;
  const idleMs = Math.ceil(dbos?.systemDatabaseIdleTransactionTimeoutMs ?? 60_000);
  const idleSetting = "idle_in_transaction_session_timeout";
  const limitsIdling = idleMs > 0 && !parameters.get("options")?.includes(idleSetting);

  // Without this limit, a frozen process would keep its row locks for ever.
  const limitIdling = (client: PgClient, done: (error?: unknown) => void) => {
    client.query(`SET ${idleSetting} = ${idleMs}`).then(() => done(), done);
  };

  const { Pool } = loadPg();
  const pool = new Pool({
    connectionString: databaseUrl,
    connectionTimeoutMillis: (Number(parameters.get("connect_timeout")) || 10) * 1000,
    application_name: `dbos_transact_${executorId}_${version}`,
    max: dbos?.systemDatabasePoolSize ?? 10,
    verify: limitsIdling ? limitIdling : undefined,
  });
  // The client's queries reject with the same error, so this listener has nothing to do.
  pool.on("connect", (client: PgClient) => client.on("error", noop));
  pool.on("error", (error: Error) =>
    warn(`durable: an idle connection was lost: ${error.message}`),
  );
  return pool;
}
