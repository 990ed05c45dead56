import { thisMachine } from "../harness/engines/process.js";
import { formatSize } from "../harness/report/format.js";
import type { Machine } from "../harness/result.js";
import { runWorkload } from "./fresh-process.js";

export interface MemoryRun {
  /** How many reached the consumer. */
  readonly items: number;
  /**
   * The most heap in use, sampled every 500 items. It includes garbage, and V8 lets more of that
   * gather the longer a program runs, up to the size limit of its young generation.
   */
  readonly peakHeapBytes: number;
  /** The most heap in use after a full collection, sampled 20 times. */
  readonly peakLiveBytes: number;
  /** The most items that were read and not yet consumed. */
  readonly peakReadAhead: number;
}

export interface MemoryResult {
  readonly format: 1;
  /** An ISO date. */
  readonly date: string;
  readonly machine: Machine;
  /** Through `Stream.map` at concurrency 8, to a slow consumer. */
  readonly runs: readonly MemoryRun[];
  /** Through `Stream.broadcast`, to a fast reader and a slow one. */
  readonly broadcastRuns: readonly MemoryRun[];
}

/**
 * Sends items through each workload, in a fresh process for each size. Sizes are multiples of
 * 10,000, so that the samples fall evenly.
 */
export async function measureMemory(sizes = [1_000_000, 10_000_000]): Promise<MemoryResult> {
  const measure = (workload: string) =>
    runWorkload<MemoryRun>("memory-workload.ts", sizes, workload);
  return {
    format: 1,
    date: new Date().toISOString(),
    machine: thisMachine(),
    runs: await measure("map"),
    broadcastRuns: await measure("broadcast"),
  };
}

export function memoryRows({ runs, broadcastRuns }: MemoryResult): string[][] {
  const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
  const rows = (workload: string, all: readonly MemoryRun[]) =>
    all.map((run) => [
      workload,
      formatSize(run.items),
      megabytes(run.peakHeapBytes),
      megabytes(run.peakLiveBytes),
      formatSize(run.peakReadAhead),
    ]);
  return [
    ["Stream", "Items", "Peak heap", "Peak after collection", "Most items read ahead"],
    ...rows("Stream.map to a slow consumer", runs),
    ...rows("Stream.broadcast to a fast and a slow reader", broadcastRuns),
  ];
}
