// Runs in a fresh process, with `--expose-gc` and a workload's name and the number of items as its
// last arguments.
import { setImmediate } from "node:timers/promises";
import { getHeapStatistics } from "node:v8";
import { pipe, Stream } from "millrace";
import type { MemoryRun } from "./memory.js";

const workload = process.argv.at(-2);
const items = Number(process.argv.at(-1));
const heap = (): number => getHeapStatistics().used_heap_size;
let read = 0;
let consumed = 0;
let peakReadAhead = 0;
let peakHeapBytes = 0;
let peakLiveBytes = 0;

function* orders(): Generator<{ id: number }> {
  while (read < items) yield { id: read++ };
}

/** A whole turn of the event loop, in which the steps before the consumer run as far as they may. */
async function stall(): Promise<void> {
  await setImmediate();
  peakReadAhead = Math.max(peakReadAhead, read - consumed);
  peakHeapBytes = Math.max(peakHeapBytes, heap());
  if (consumed % (items / 20) !== 0) return;
  gc!();
  peakLiveBytes = Math.max(peakLiveBytes, heap());
}

const consume = (): Promise<void> | undefined => (++consumed % 500 === 0 ? stall() : undefined);

if (workload === "broadcast") {
  const [fast, slow] = Stream.broadcast(orders(), 2);
  await Promise.all([Stream.count(fast), Stream.forEach(slow, consume)]);
} else {
  await pipe(
    orders(),
    Stream.map(async ({ id }) => ({ id, total: id % 500 }), { concurrency: 8 }),
    Stream.forEach(consume),
  );
}

const run: MemoryRun = { items: consumed, peakHeapBytes, peakLiveBytes, peakReadAhead };
console.log(JSON.stringify(run));
