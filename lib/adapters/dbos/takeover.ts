import { noop, sleep } from "../../internal/abort.js";
import { type IsLive, liveness, lockKey } from "./claims.js";
import { IS_OURS, NOW_MS, SHARED_QUEUE, type Sql } from "./database.js";
import type { Host } from "./host.js";

/** Longer than it takes a process to start the work that it has taken from a queue. */
const DISPATCH_MS = 5000;

const LOOKS_PER_TAKEOVER = 15;

/**
 * Queues the unfinished work of the executor in $2 again, as its own restart would. Each job goes back
 * to its own queue, whose limits then still hold. Without `owner_xid`, the former owner can store
 * nothing more. `DBOS.resumeWorkflows` would reset the count of attempts, so no run would be given up.
 *
 * @param isCrash - Whether this counts towards `maxRecoveryAttempts`.
 */
export function requeue(isCrash: boolean): string {
  return `UPDATE dbos.workflow_status
    SET status = 'ENQUEUED', queue_name = COALESCE(queue_name, '${SHARED_QUEUE}'), owner_xid = NULL,
      recovery_attempts = recovery_attempts - ${isCrash ? 0 : 1},
      started_at_epoch_ms = NULL, updated_at = ${NOW_MS}
    WHERE ${IS_OURS} AND executor_id = $2 AND status = 'PENDING'`;
}

/** One look at who is alive. */
export interface Look {
  readonly sql: Sql;
  readonly isLive: IsLive;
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
  { options, closed }: Host,
  sql: Sql,
  duties: readonly ((look: Look) => Promise<void>)[],
): () => void {
  const { takeoverMs = 30_000 } = options;
  let since = new Map<string, number>();

  const look = async () => {
    const before = since;
    const current = new Map<string, number>();
    since = current;
    const isLive = await liveness(sql, options);
    const now = performance.now();
    const hasLasted = (subject: string) => {
      current.set(subject, (since === current ? before.get(subject) : undefined) ?? now);
      return now - current.get(subject)! >= takeoverMs;
    };
    for (const duty of duties) await duty({ sql, isLive, hasLasted });
  };

  const reset = () => {
    since = new Map();
  };
  const keepLooking = async () => {
    for (;;) {
      await sleep(takeoverMs / LOOKS_PER_TAKEOVER, closed);
      await look().catch(reset);
    }
  };
  keepLooking().catch(noop);
  return reset;
}

/** Queues the work of this version's dead processes again. */
export async function takeOver(
  { options, warn }: Host,
  { sql, isLive, hasLasted }: Look,
): Promise<void> {
  const { name, version } = options;
  const owners = await sql<{ id: string }>(
    `SELECT DISTINCT executor_id AS id FROM dbos.workflow_status
    WHERE ${IS_OURS} AND status = 'PENDING' AND application_version = $2 AND executor_id <> ''`,
    name,
    version,
  );
  for (const { id } of owners) {
    const key = lockKey(options, "executor", id);
    if (isLive("executor", id) || !hasLasted(key)) continue;
    // While this statement has the lock, the process cannot come back.
    const isDead = "AND pg_try_advisory_xact_lock($3) RETURNING 1";
    const taken = await sql(`${requeue(true)} ${isDead}`, name, id, key);
    if (taken.length > 0) warn(`durable: the process ${id} is dead, and its runs are queued again`);
  }
}

/** If Postgres commits a dequeue but its answer is lost, DBOS holds runs that it never starts. */
export async function requeueLost(host: Host, sql: Sql): Promise<void> {
  const { options, executorId, functions, running, closed } = host;
  await sleep(DISPATCH_MS, closed);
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
