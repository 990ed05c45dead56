import { createHash, randomUUID } from "node:crypto";
import type { Wait } from "../../async/workflow/engine/seams.js";
import type { SendOptions } from "../../async/workflow/messages.js";
import { keyOf, type Path } from "../../async/workflow/report/step-report.js";
import { IN_FAMILY, NOW_MS, type Sql, WITH_FAMILY } from "./database.js";
import { wake } from "./parking.js";

// A run's messages are rows of DBOS's table of notifications. A message's topic is its name and
// address. When a step takes it, the topic becomes the step's verdict, where a repeated call finds it
// again. A timeout is a verdict without a message. All of this happens under the lock on the run.

const topicOf = (name: string, to: Path = []) => keyOf([name, ...to]);

const verdictOf = (path: Path): string => `#${keyOf(path)}`;

/** A step's verdict, and the topics that it takes: its name, with any address that leads to it. */
export function awaitedBy({ message, path, since }: Wait) {
  const addresses = [[], ...path.map((_, at) => path.slice(0, at + 1))];
  return { since, verdict: verdictOf(path), topics: addresses.map((to) => topicOf(message!, to)) };
}

/** Gives the stored text of the step's message, `""` if it has timed out, or else `undefined`. */
export async function take(sql: Sql, runId: string, wait: Wait): Promise<string | undefined> {
  const { verdict, topics } = awaitedBy(wait);
  const [row] = await sql<{ message: string }>(
    `UPDATE dbos.notifications SET consumed = true, topic = $2 WHERE message_uuid = (
      SELECT message_uuid FROM dbos.notifications
      WHERE destination_uuid = $1 AND (topic = $2 OR topic = ANY($3))
      ORDER BY consumed DESC, created_at_epoch_ms LIMIT 1
    ) RETURNING message`,
    runId,
    verdict,
    topics,
  );
  return row && JSON.parse(row.message);
}

async function insert(sql: Sql, runId: string, id: string, topic: string, text: string) {
  // Two messages can come within a millisecond, and must keep their order.
  await sql(
    `INSERT INTO dbos.notifications
      (destination_uuid, message_uuid, topic, message, consumed, serialization, created_at_epoch_ms)
    SELECT $1, $2, $3, $4, starts_with($3, '#'), 'portable_json',
      GREATEST(${NOW_MS}, max(created_at_epoch_ms) + 1)
    FROM dbos.notifications WHERE destination_uuid = $1`,
    runId,
    id,
    topic,
    JSON.stringify(text),
  );
}

export function timeOut(sql: Sql, runId: string, { path }: Wait): Promise<void> {
  return insert(sql, runId, randomUUID(), verdictOf(path), "");
}

interface Letter {
  readonly id: string;
  readonly topic: string;
  readonly text: string;
}

/** Letters with the same idempotency key have the same id. */
export function letterOf(runId: string, name: string, text: string, options: SendOptions): Letter {
  const topic = topicOf(name, options.to);
  const parts = [runId, topic, options.idempotencyKey ?? randomUUID()];
  return { id: createHash("sha256").update(JSON.stringify(parts)).digest("hex"), topic, text };
}

/** The ids of a run's letters, and the keys of the paths of the steps that have a verdict. */
export async function contentsOf(
  sql: Sql,
  runId: string,
): Promise<{ letters: string[]; decided: string[] }> {
  const rows = await sql<{ id: string; topic: string | null }>(
    "SELECT message_uuid AS id, topic FROM dbos.notifications WHERE destination_uuid = $1",
    runId,
  );
  const decided = rows.flatMap(({ topic }) => (topic?.startsWith("#") ? [topic.slice(1)] : []));
  return { letters: rows.map(({ id }) => id), decided };
}

/** Gives the letter to the parked step that has waited longest for it, or keeps it for a later one. */
export async function deliver(sql: Sql, runId: string, { id, topic, text }: Letter): Promise<void> {
  const [reader] = await sql<{ job: string; verdict: string }>(
    `${WITH_FAMILY} SELECT workflow_uuid AS job, attributes #>> '{awaited,verdict}' AS verdict
    FROM dbos.workflow_status
    WHERE ${IN_FAMILY} AND status = 'DELAYED' AND attributes #> '{awaited,topics}' ? $2
    ORDER BY attributes #> '{awaited,since}', created_at LIMIT 1`,
    [runId],
    topic,
  );
  await insert(sql, runId, id, reader?.verdict ?? topic, text);
  if (reader) await wake(sql, runId, reader.job);
}
