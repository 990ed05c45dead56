import type * as V8 from "node:v8";
import type { Batch } from "./batch.js";
import type { Scales } from "./contender.js";

/** Weighs calls by the growth of Node's heap, plus what collections took from it meanwhile. */
export function scalesOf({ GCProfiler, getHeapStatistics }: typeof V8): Scales {
  async function allocatedBy(batch: Batch, calls: number): Promise<number> {
    const profiler = new GCProfiler();
    profiler.start();
    const before = getHeapStatistics().used_heap_size;
    await batch(calls);
    const growth = getHeapStatistics().used_heap_size - before;
    return profiler
      .stop()
      .statistics.reduce(
        (sum, { beforeGC, afterGC }) =>
          sum + beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
        growth,
      );
  }

  return async (batch, calls) => {
    await allocatedBy(batch, 0);
    const overhead = await allocatedBy(batch, 0);
    // The least of two, since the compiler also allocates there now and then.
    const bytes = Math.min(await allocatedBy(batch, calls), await allocatedBy(batch, calls));
    return Math.max(0, Math.round((bytes - overhead) / calls));
  };
}
