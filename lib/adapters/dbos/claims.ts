import { createHash } from "node:crypto";
import { noop, sleep } from "../../internal/abort.js";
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
  executor(id: string, onRegained?: () => void): Promise<Claim | undefined>;
  /** The turn to launch. DBOS deadlocks when two processes create or migrate its tables at once. */
  launch(): Promise<Claim | undefined>;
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
async function lock(client: PgClient, key: bigint, waitMs: number): Promise<PgClient | undefined> {
  try {
    await client.query(applySettings, [JSON.stringify(settings)]);
    const deadline = performance.now() + waitMs;
    for (; performance.now() < deadline; await sleep(50)) {
      const taken = await client.query("SELECT WHERE pg_try_advisory_lock($1)", [String(key)]);
      if (taken.rows.length > 0) return client;
    }
  } catch (error) {
    await client.end();
    throw error;
  }
  await client.end();
  return undefined;
}

export function claims(
  { name, databaseUrl, dbos }: DurableOptions,
  pollMs: number,
  warn: (message: string) => void,
): Claims {
  // The value is left out of the message, as it may hold a password.
  if (!URL.canParse(databaseUrl)) {
    throw new TypeError("durable: databaseUrl must be a URL such as postgresql://localhost/shop");
  }

  const claim = async (
    subject: string[],
    waitMs: number,
    onRegained = noop,
  ): Promise<Claim | undefined> => {
    // Releases that run side by side must agree on this key.
    const parts = ["millrace", dbos?.systemDatabaseSchemaName ?? "dbos", ...subject];
    const key = createHash("sha256").update(JSON.stringify(parts)).digest().readBigInt64BE();
    const released = new AbortController();
    let holder: PgClient | undefined;

    const hold = async (client: PgClient) => {
      if (released.signal.aborted) return client.end();
      holder = client;
      client.once("end", () => regain().catch(noop));
    };

    const regain = async () => {
      holder = undefined;
      for (; !released.signal.aborted; await sleep(pollMs, released.signal)) {
        try {
          const client = await lock(await connect(databaseUrl), key, ID_WAIT_MS);
          if (client) return await hold(client).then(onRegained);
          warn(`durable: another process has taken this one's lock (${subject.join(" ")})`);
        } catch {
          // Postgres is still unavailable, and DBOS logs that already.
        }
      }
    };

    const first = await lock(await connectOrCreate(databaseUrl), key, waitMs);
    if (!first) return undefined;
    await hold(first);
    return {
      async query(text, values) {
        if (!holder) throw new Error("durable: the connection to Postgres was lost");
        return holder.query(text, values);
      },
      async release() {
        released.abort();
        await holder?.end();
      },
    };
  };
  return {
    executor: (id, onRegained) => claim(["executor", name, id], ID_WAIT_MS, onRegained),
    launch: () => claim(["launch"], LAUNCH_WAIT_MS),
  };
}
