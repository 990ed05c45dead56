import { noop, sleep } from "../../internal/abort.js";
import { heldLocks, lockKeys } from "./claims.js";
import { IS_OURS, NOW_MS, type Sql } from "./database.js";
import type { Host } from "./host.js";
import { requeue } from "./tables.js";

/** Longer than it takes a process to start the work that it has taken from a queue. */
const DISPATCH_MS = 5000;

const LOOKS_PER_TAKEOVER = 15;

/** One look at who is alive. */
export interface Look {
  readonly sql: Sql;
  /** The keys of the locks that are held. */
  readonly held: ReadonlySet<string>;
  /** Whether each look of the last `takeoverMs` has asked about this subject. */
  hasLasted(subject: string): boolean;
}

/**
 * Looks out for dead processes until the shutdown. An outage takes every process's lock, so the time
 * for which one has been missing starts again whenever this process's own connection fails.
 *
 * @param sql - Goes over the connection that holds this process's lock.
 * @returns What to call when that connection is a new one.
 */
export function keepWatch(
  { options: { takeoverMs = 30_000 }, lifetime }: Host,
  sql: Sql,
  duties: readonly ((look: Look) => Promise<void>)[],
): () => void {
  let since = new Map<string, number>();

  const look = async () => {
    const before = since;
    const current = new Map<string, number>();
    since = current;
    const held = await heldLocks(sql);
    const now = performance.now();
    const hasLasted = (subject: string) => {
      current.set(subject, (since === current ? before.get(subject) : undefined) ?? now);
      return now - current.get(subject)! >= takeoverMs;
    };
    for (const duty of duties) await duty({ sql, held, hasLasted });
  };

  const reset = () => {
    since = new Map();
  };
  const keepLooking = async () => {
    for (;;) {
      await sleep(takeoverMs / LOOKS_PER_TAKEOVER, lifetime.signal);
      await look().catch(reset);
    }
  };
  keepLooking().catch(noop);
  return reset;
}

/** Queues the work of this version's dead processes again. */
export async function takeOver(
  { options, warn }: Host,
  { sql, held, hasLasted }: Look,
): Promise<void> {
  const { name, version } = options;
  const owners = await sql<{ id: string }>(
    `SELECT DISTINCT executor_id AS id FROM dbos.workflow_status
    WHERE ${IS_OURS} AND status = 'PENDING' AND application_version = $2 AND executor_id <> ''`,
    name,
    version,
  );
  for (const { id } of owners) {
    const key = lockKeys(options).executor(id);
    if (held.has(key) || !hasLasted(key)) continue;
    // While this statement has the lock, the process cannot come back.
    const isDead = "AND pg_try_advisory_xact_lock($3) RETURNING 1";
    const taken = await sql(`${requeue(true)} ${isDead}`, name, id, key);
    if (taken.length > 0) warn(`durable: the process ${id} is dead, and its runs are queued again`);
  }
}

/** If Postgres commits a dequeue but its answer is lost, DBOS holds runs that it never starts. */
export async function requeueLost(host: Host, sql: Sql): Promise<void> {
  const { options, executorId, functions, running, lifetime } = host;
  await sleep(DISPATCH_MS, lifetime.signal);
  await sql(
    `${requeue(false)} AND application_version = $3 AND name = ANY($4) AND workflow_uuid <> ALL($5)
      AND queue_name IS NOT NULL AND started_at_epoch_ms < ${NOW_MS} - ${DISPATCH_MS}`,
    options.name,
    executorId,
    options.version,
    functions,
    [...running].map(({ workflowId }) => workflowId),
  );
}
