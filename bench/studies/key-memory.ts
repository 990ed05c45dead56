import { thisMachine } from "../harness/engines/process.js";
import { formatSize } from "../harness/report/format.js";
import type { Machine } from "../harness/result.js";
import { runWorkload } from "./fresh-process.js";

export interface KeyMemoryRun {
  /** How many keys had their call served. */
  readonly keys: number;
  /** The most keys that were in memory after any call. */
  readonly peakKeys: number;
  /** The most heap in use after a full collection, sampled 20 times. */
  readonly peakLiveBytes: number;
}

export interface KeyMemoryResult {
  readonly format: 1;
  /** An ISO date. */
  readonly date: string;
  readonly machine: Machine;
  readonly runs: readonly KeyMemoryRun[];
}

/**
 * Makes one call for each of many keys through `Task.perKey`. A key's rate limit holds its quota
 * for 10 ms after the call. Sizes are multiples of 20, so that the samples fall evenly.
 */
export async function measureKeyMemory(sizes = [100_000, 1_000_000]): Promise<KeyMemoryResult> {
  const runs = await runWorkload<KeyMemoryRun>("key-memory-workload.ts", sizes);
  return { format: 1, date: new Date().toISOString(), machine: thisMachine(), runs };
}

/** The head of a table, and a row for each run. */
export function keyMemoryRows({ runs }: KeyMemoryResult): [string[], ...string[][]] {
  return [
    ["Keys through Task.perKey", "Most keys in memory", "Peak heap after collection"],
    ...runs.map((run) => [
      formatSize(run.keys),
      formatSize(run.peakKeys),
      `${(run.peakLiveBytes / 1e6).toFixed(1)} MB`,
    ]),
  ];
}
