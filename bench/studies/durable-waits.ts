import { thisMachine } from "../harness/engines/process.js";
import { formatSize } from "../harness/report/format.js";
import type { Machine } from "../harness/result.js";
import { median } from "../harness/statistics.js";
import { runWorkload } from "./fresh-process.js";

const engines = { millrace: "Millrace's waitFor", dbos: "DBOS's own recv" };

export interface DurableWaitsRun {
  readonly engine: keyof typeof engines;
  readonly runs: number;
  /** By how much the heap has grown since the launch, after a full collection. */
  readonly heapBytes: number;
  /** Every statement counts, also `BEGIN` and `COMMIT`. */
  readonly idleQueriesPerSecond: number;
  /** From the call of `send` to the start of the next step, for each message. */
  readonly wakeMs: readonly number[];
}

export interface DurableWaitsResult {
  readonly format: 1;
  /** An ISO date. */
  readonly date: string;
  readonly machine: Machine;
  readonly runs: readonly DurableWaitsRun[];
}

/** Lets many runs wait for a message, with default settings. Postgres must be installed. */
export async function measureDurableWaits(sizes = [100, 10_000]): Promise<DurableWaitsResult> {
  const { startPostgres } = await import("../../test/services/servers.js");
  const postgres = await startPostgres();
  const runs: DurableWaitsRun[] = [];
  try {
    for (const engine of Object.keys(engines)) {
      const workload = "durable-waits-workload.ts";
      runs.push(...(await runWorkload<DurableWaitsRun>(workload, sizes, postgres.url, engine)));
    }
  } finally {
    await postgres.stop();
  }
  const machine = thisMachine(["@dbos-inc/dbos-sdk"]);
  return { format: 1, date: new Date().toISOString(), machine, runs };
}

/** The head of a table, and a row for each run. */
export function durableWaitsRows({ runs }: DurableWaitsResult): [string[], ...string[][]] {
  const wake = "From send to the next step";
  return [
    ["Wait", "Waiting runs", "Heap growth", "Idle queries a second", `${wake}: median`, "Longest"],
    ...runs.map((run) => [
      engines[run.engine],
      formatSize(run.runs),
      `${(run.heapBytes / 1e6).toFixed(1)} MB`,
      formatSize(Math.round(run.idleQueriesPerSecond)),
      `${Math.round(median(run.wakeMs))} ms`,
      `${Math.round(Math.max(...run.wakeMs))} ms`,
    ]),
  ];
}
