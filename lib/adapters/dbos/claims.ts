import { createHash } from "node:crypto";
import { noop, sleep } from "../../internal/abort.js";
import { startTimer } from "../../internal/timer.js";
import type { Sql } from "./database.js";
import { loadPg, type PgClient, type Queryable } from "./load.js";
import type { DurableOptions } from "./types.js";

/** Its queries go over the connection that holds the lock, so they fail once that is lost. */
export interface Claim extends Queryable {
  release(): Promise<void>;
}

/**
 * A claim is an advisory lock on a connection of its own, so Postgres frees it when the process dies.
 * These give `undefined` if another has it and keeps it.
 */
export interface Claims {
  /** `onRegained` is called each time that the lock was lost with its connection, and is back. */
  own(id: string, onRegained: () => void): Promise<Claim | undefined>;
  /** The id of another process, which cannot come back while it is held. */
  executor(id: string): Promise<Claim | undefined>;
  /** The turn to launch. DBOS deadlocks when two processes create or migrate its tables at once. */
  launch(): Promise<Claim | undefined>;
}

interface Locks {
  readonly key: string;
  readonly sharedKey?: string;
}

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

/** It polls, since a query that waited for the lock would hold up DBOS's building of indexes. */
async function lock(
  client: PgClient,
  { key, sharedKey }: Locks,
  waitMs: number,
): Promise<PgClient | undefined> {
  try {
    await client.query(applySettings, [JSON.stringify(settings)]);
    const deadline = performance.now() + waitMs;
    for (; performance.now() < deadline; await sleep(50)) {
      const taken = await client.query("SELECT WHERE pg_try_advisory_lock($1)", [key]);
      if (taken.rows.length === 0) continue;
      if (sharedKey) await client.query("SELECT pg_advisory_lock_shared($1)", [sharedKey]);
      return client;
    }
  } catch (error) {
    await client.end();
    throw error;
  }
  await client.end();
  return undefined;
}

/** Releases that run side by side must agree on these keys. */
export function lockKeys({ name, dbos }: DurableOptions) {
  const keyOf = (...subject: string[]) => {
    const parts = ["millrace", dbos?.systemDatabaseSchemaName ?? "dbos", ...subject];
    return String(createHash("sha256").update(JSON.stringify(parts)).digest().readBigInt64BE());
  };
  return {
    executor: (id: string) => keyOf("executor", name, id),
    /** Every live process of a version shares this one. */
    version: (version: string) => keyOf("version", name, version),
    launch: keyOf("launch"),
  };
}

/** The keys of the locks that live processes hold. */
export async function heldLocks(sql: Sql): Promise<Set<string>> {
  const rows = await sql<{ key: string }>(
    `SELECT ((classid::bigint << 32) | objid::bigint)::text AS key FROM pg_locks
    WHERE locktype = 'advisory' AND granted AND objsubid = 1
      AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
  );
  return new Set(rows.map(({ key }) => key));
}

export function claims(
  options: DurableOptions,
  retryMs: number,
  warn: (message: string) => void,
): Claims {
  const { databaseUrl, version } = options;
  const keys = lockKeys(options);
  // The value is left out of the message, as it may hold a password.
  if (!URL.canParse(databaseUrl)) {
    throw new TypeError("durable: databaseUrl must be a URL such as postgresql://localhost/shop");
  }

  const claim = async (
    locks: Locks,
    waitMs: number,
    onRegained = noop,
  ): Promise<Claim | undefined> => {
    const released = new AbortController();
    let holder: PgClient | undefined;

    const hold = async (client: PgClient) => {
      if (released.signal.aborted) return client.end();
      holder = client;
      client.once("end", () => regain().catch(noop));
    };

    const regain = async () => {
      holder = undefined;
      for (; !released.signal.aborted; await sleep(retryMs, released.signal)) {
        try {
          const client = await lock(await connect(databaseUrl), locks, ID_WAIT_MS);
          if (client) return await hold(client).then(onRegained);
          warn("durable: another process has taken this one's lock");
        } catch {
          // Postgres is still unavailable, and DBOS logs that already.
        }
      }
    };

    const first = await lock(await connectOrCreate(databaseUrl), locks, waitMs);
    if (!first) return undefined;
    await hold(first);
    return {
      async query<Row>(text: string, values?: unknown[]) {
        const client = holder;
        if (!client) throw new Error("durable: the connection to Postgres was lost");
        // After a failover the connection may just fall silent, and the lock is gone with it.
        const cancel = startTimer(() => client.end(), SILENCE_MS);
        return client.query<Row>(text, values).finally(cancel);
      },
      async release() {
        released.abort();
        await holder?.end();
      },
    };
  };
  return {
    own: (id, onRegained) =>
      claim({ key: keys.executor(id), sharedKey: keys.version(version) }, ID_WAIT_MS, onRegained),
    executor: (id) => claim({ key: keys.executor(id) }, ID_WAIT_MS),
    launch: () => claim({ key: keys.launch }, LAUNCH_WAIT_MS),
  };
}
