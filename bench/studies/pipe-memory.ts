import { thisMachine } from "../harness/engines/process.js";
import { formatSize } from "../harness/report/format.js";
import type { Machine } from "../harness/result.js";
import { runWorkload } from "./fresh-process.js";

export interface PipeMemoryRun {
  readonly pipes: number;
  /** How many loops were generated. */
  readonly loops: number;
  /** The most heap in use after a full collection, sampled 20 times. */
  readonly peakLiveBytes: number;
}

export interface PipeMemory {
  readonly format: 1;
  readonly machine: Machine;
  readonly runs: readonly PipeMemoryRun[];
}

/** Runs pipes that are all different and all hot. Sizes are multiples of 20, so that samples fall evenly. */
export async function measurePipeMemory(sizes = [10_000, 100_000]): Promise<PipeMemory> {
  const runs = await runWorkload<PipeMemoryRun>("pipe-memory-workload.ts", sizes);
  return { format: 1, machine: thisMachine(), runs };
}

export function pipeMemoryRows({ runs }: PipeMemory): string[][] {
  return [
    ["Different hot pipes", "Loops generated", "Peak heap after collection"],
    ...runs.map((run) => [
      formatSize(run.pipes),
      formatSize(run.loops),
      `${(run.peakLiveBytes / 1e6).toFixed(1)} MB`,
    ]),
  ];
}
