import { createHash } from "node:crypto";
import { noop, sleep } from "../../internal/abort.js";
import { startTimer } from "../../internal/timer.js";
import type { Sql } from "./database.js";
import type { Host } from "./host.js";
import { loadPg, type PgClient, type Queryable } from "./load.js";
import type { DurableOptions } from "./types.js";

/**
 * An advisory lock on a connection of its own, so Postgres frees it when the process dies. Its
 * queries go over that connection, so they fail once the lock is lost.
 */
export interface Claim extends Queryable {
  release(): Promise<void>;
}

/** Every live process holds the lock of its id alone, and shares that of its version. */
type Subject = "executor" | "version";

const settings = {
  idle_session_timeout: "0",
  // A machine that vanishes closes no connection, and by default would keep its id for two hours.
  tcp_keepalives_idle: "10",
  tcp_keepalives_interval: "5",
  tcp_keepalives_count: "3",
};

/** Leaves out the settings that an older server does not have. */
const applySettings =
  "SELECT set_config(key, value, false) FROM json_each_text($1) JOIN pg_settings ON name = key";

const NO_SUCH_DATABASE = "3D000";

/** Long enough for Postgres to notice a killed process, and for another's `adopt` to finish. */
const ID_WAIT_MS = 3000;

/** After this a launch goes ahead, so that one frozen process cannot keep all others from starting. */
const LAUNCH_WAIT_MS = 60_000;

const SILENCE_MS = 10_000;

async function connect(connectionString: string): Promise<PgClient> {
  const { Client } = loadPg();
  const client = new Client({
    connectionString,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  });
  // Without a listener, a lost connection would end the process.
  client.on("error", noop);
  await client.connect();
  return client;
}

/** DBOS does not create the database of a pool that it is given. */
async function connectOrCreate(databaseUrl: string): Promise<PgClient> {
  try {
    return await connect(databaseUrl);
  } catch (error) {
    if ((error as { code?: unknown }).code !== NO_SUCH_DATABASE) throw error;
  }
  const url = new URL(databaseUrl);
  const name = decodeURI(url.pathname.slice(1));
  url.pathname = "/postgres";
  const admin = await connect(url.href);
  const created = admin.query(`CREATE DATABASE ${admin.escapeIdentifier(name)}`);
  // It also fails if another process has just created it.
  const refusal = await created.then(noop, (error: unknown) => error);
  await admin.end();
  return connect(databaseUrl).catch((error) => Promise.reject(refusal ?? error));
}

/** Releases that run side by side must agree on these keys. */
function hashOf({ dbos }: DurableOptions, ...subject: string[]): string {
  const parts = ["millrace", dbos?.systemDatabaseSchemaName ?? "dbos", ...subject];
  return String(createHash("sha256").update(JSON.stringify(parts)).digest().readBigInt64BE());
}

export function lockKey(options: DurableOptions, subject: Subject, name: string): string {
  return hashOf(options, subject, options.name, name);
}

/** Whether a live process has this id, or this version. */
export type IsLive = (subject: Subject, name: string) => boolean;

export async function liveness(sql: Sql, options: DurableOptions): Promise<IsLive> {
  const rows = await sql<{ key: string }>(
    `SELECT ((classid::bigint << 32) | objid::bigint)::text AS key FROM pg_locks
    WHERE locktype = 'advisory' AND granted AND objsubid = 1
      AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
  );
  const held = new Set(rows.map(({ key }) => key));
  return (subject, name) => held.has(lockKey(options, subject, name));
}

/**
 * Gives `undefined` if another has the lock and keeps it. It polls, since a query that waited for the
 * lock would hold up DBOS's building of indexes.
 */
async function lock(
  client: PgClient,
  waitMs: number,
  key: string,
  sharedKey?: string,
): Promise<Claim | undefined> {
  const query: Claim["query"] = <Row>(text: string, values?: unknown[]) => {
    // After a failover the connection may just fall silent, and the lock is gone with it.
    const cancel = startTimer(() => client.end(), SILENCE_MS);
    return client.query<Row>(text, values).finally(cancel);
  };
  try {
    await query(applySettings, [JSON.stringify(settings)]);
    const deadline = performance.now() + waitMs;
    for (; performance.now() < deadline; await sleep(50)) {
      const taken = await query("SELECT WHERE pg_try_advisory_lock($1)", [key]);
      if (taken.rows.length === 0) continue;
      if (sharedKey) await query("SELECT pg_advisory_lock_shared($1)", [sharedKey]);
      return { query, release: () => client.end() };
    }
  } catch (error) {
    await client.end();
    throw error;
  }
  await client.end();
  return undefined;
}

/** The turn to launch. DBOS deadlocks when two processes create or migrate its tables at once. */
export async function claimLaunch(options: DurableOptions): Promise<Claim | undefined> {
  return lock(await connect(options.databaseUrl), LAUNCH_WAIT_MS, hashOf(options, "launch"));
}

/** The id of another process, which cannot come back while it is held. */
export async function claimOther(options: DurableOptions, id: string): Promise<Claim | undefined> {
  return lock(await connect(options.databaseUrl), ID_WAIT_MS, lockKey(options, "executor", id));
}

/** This process's id. `onRegained` is called each time that it was lost with its connection, and is back. */
export async function claimOwn(
  { options, executorId, warn }: Host,
  retryMs: number,
  onRegained: () => void,
): Promise<Claim | undefined> {
  const key = lockKey(options, "executor", executorId);
  const sharedKey = lockKey(options, "version", options.version);
  const released = new AbortController();
  let holder: Claim | undefined;

  const hold = async (client: PgClient) => {
    holder = await lock(client, ID_WAIT_MS, key, sharedKey);
    if (released.signal.aborted) await holder?.release();
    else if (holder) client.once("end", () => regain().catch(noop));
    return holder;
  };

  const regain = async () => {
    holder = undefined;
    for (; !released.signal.aborted; await sleep(retryMs, released.signal)) {
      try {
        if (await hold(await connect(options.databaseUrl))) return onRegained();
        warn("durable: another process has taken this one's lock");
      } catch {
        // Postgres is still unavailable, and DBOS logs that already.
      }
    }
  };

  if (!(await hold(await connectOrCreate(options.databaseUrl)))) return undefined;
  return {
    async query(text, values) {
      if (!holder) throw new Error("durable: the connection to Postgres was lost");
      return holder.query(text, values);
    },
    async release() {
      released.abort();
      await holder?.release();
    },
  };
}
