import type { EventEmitter } from "node:events";
import { createRequire } from "node:module";
import type { DBOS, DBOSConfig } from "@dbos-inc/dbos-sdk";
import { loadPeer } from "../peers.js";

export type Dbos = typeof DBOS;

export interface Queryable {
  query<Row>(text: string, values?: unknown[]): Promise<{ rows: Row[] }>;
}

/** The part of a `pg` client that we use. */
export interface PgClient extends EventEmitter, Queryable {
  connect(): Promise<unknown>;
  escapeIdentifier(name: string): string;
  end(): Promise<void>;
}

export type PgPool = NonNullable<DBOSConfig["systemDatabasePool"]>;

interface Pg {
  readonly Client: new (config: object) => PgClient;
  readonly Pool: new (config: object) => PgPool;
}

const engine = "@dbos-inc/dbos-sdk";

export async function loadDbos() {
  const { DBOS } = await loadPeer("millrace/dbos", engine, () => import("@dbos-inc/dbos-sdk"));
  const { registerInternalQueue } = await import("@dbos-inc/dbos-sdk/eventreceiver");
  return { DBOS, registerInternalQueue };
}

/** Takes `pg` from where DBOS has it, which a strict package manager does not show to others. */
export function loadPg(): Pg {
  // A CommonJS bundle has no `import.meta`.
  const here = createRequire(import.meta.url ?? __filename);
  return createRequire(here.resolve(engine))("pg");
}
