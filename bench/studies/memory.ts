import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { build } from "esbuild";
import { entries, root } from "../../tooling/repository.js";
import { table } from "../cli/table.js";
import { formatSize } from "../harness/format.js";
import { thisMachine } from "../harness/node.js";
import type { Machine } from "../harness/result.js";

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

/** What `results/memory.json` holds. */
export interface MemoryResult {
  readonly format: 1;
  /** An ISO date. */
  readonly date: string;
  readonly machine: Machine;
  /** Through `Stream.map` at concurrency 8, to a slow consumer. */
  readonly runs: readonly MemoryRun[];
  /** Through `Stream.broadcast`, to a fast reader and a slow one. An older record lacks it. */
  readonly broadcastRuns?: readonly MemoryRun[];
}

/**
 * Sends items through each workload, in a fresh process for each size. Sizes are multiples of
 * 10,000, so that the samples fall evenly.
 */
export async function measureMemory(sizes = [1_000_000, 10_000_000]): Promise<MemoryResult> {
  // Bundled, so that no TypeScript loader shares the heap that is measured.
  const { outputFiles } = await build({
    entryPoints: [join(root, "bench/studies/memory-workload.ts")],
    alias: Object.fromEntries(entries().map(({ specifier, source }) => [specifier, source])),
    bundle: true,
    format: "esm",
    platform: "node",
    write: false,
  });
  const measure = (workload: string) =>
    sizes.map((size): MemoryRun => {
      const args = ["--expose-gc", "--input-type=module", "-", workload, String(size)];
      const input = outputFiles[0]!.text;
      return JSON.parse(execFileSync(process.execPath, args, { input, encoding: "utf8" }));
    });
  return {
    format: 1,
    date: new Date().toISOString(),
    machine: thisMachine(),
    runs: measure("map"),
    broadcastRuns: measure("broadcast"),
  };
}

export function memoryTable({ runs, broadcastRuns = [] }: MemoryResult): string {
  const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
  const rows = (workload: string, all: readonly MemoryRun[]) =>
    all.map((run) => [
      workload,
      formatSize(run.items),
      megabytes(run.peakHeapBytes),
      megabytes(run.peakLiveBytes),
      formatSize(run.peakReadAhead),
    ]);
  return table([
    ["through", "items", "peak heap", "peak after collection", "most read ahead"],
    ...rows("map", runs),
    ...rows("broadcast", broadcastRuns),
  ]);
}
