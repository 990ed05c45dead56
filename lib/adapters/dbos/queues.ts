import { checkName } from "../../async/workflow/checks.js";
import { fail } from "../../internal/check.js";
import { IS_OURS, IS_UNFINISHED, type Sql } from "./database.js";
import type { Host } from "./host.js";
import type { Dbos } from "./load.js";
import type { StartOptions } from "./types.js";

type Queue = Awaited<ReturnType<Dbos["registerQueue"]>>;

function isPartitioned(queue: Queue): boolean {
  const limits = [
    queue.partitionConcurrency,
    queue.partitionWorkerConcurrency,
    queue.partitionRateLimit,
  ];
  return limits.some((limit) => limit !== undefined);
}

export async function declareQueues({ DBOS, options, pollMs }: Host, sql: Sql): Promise<void> {
  for (const [name, settings] of Object.entries(options.queues ?? {})) {
    // By default DBOS takes settings only from the newest version, and so would ignore a rollback.
    const defaults = { minPollingIntervalMs: pollMs, onConflict: "always_update" } as const;
    const queue = await DBOS.registerQueue(name, { ...defaults, ...settings });
    if (!isPartitioned(queue)) continue;
    // DBOS never starts a run that has no key in a partitioned queue. These get one that they share.
    await sql(
      `UPDATE dbos.workflow_status SET queue_partition_key = '#none'
      WHERE ${IS_OURS} AND queue_name = $2 AND ${IS_UNFINISHED} AND queue_partition_key IS NULL`,
      options.name,
      name,
    );
  }
}

/** Gives DBOS's options for the run's place. It refuses a place where the run would wait for ever. */
export async function placeFor(
  { DBOS, options }: Host,
  { queue: queueName, partitionKey }: StartOptions,
): Promise<{ queueName?: string; enqueueOptions?: { queuePartitionKey: string } }> {
  const caller = "durable.start";
  const queue = queueName === undefined ? undefined : await DBOS.retrieveQueue(queueName);
  if (queue === null) {
    fail(caller, "queue", "one that some process has in its queues", queueName, RangeError);
  }
  if (queue && (queue.applicationName ?? options.name) !== options.name) {
    fail(caller, "queue", "one of this application's, not another's", queueName, RangeError);
  }
  if (queue && isPartitioned(queue)) {
    const argument = `partitionKey (the queue ${JSON.stringify(queue.name)} is partitioned)`;
    checkName(caller, argument, partitionKey);
    return { queueName: queue.name, enqueueOptions: { queuePartitionKey: partitionKey! } };
  }
  if (partitionKey !== undefined) {
    fail(caller, "partitionKey", "left out without a partitioned queue", partitionKey, RangeError);
  }
  return queue ? { queueName: queue.name } : {};
}
