// Runs in a fresh process, with `--expose-gc` and the number of pipes as its last argument.
import { getHeapStatistics } from "node:v8";
import { drop, filter, find, forEach, map, pipe, range } from "millrace";
import type { PipeMemoryRun } from "./pipe-memory.js";

const pipes = Number(process.argv.at(-1));
// Long enough to make a pipe hot at once. `find` stops at the first item, which keeps the run short.
const items = range(0, 100_000);
let loops = 0;
let peakLiveBytes = 0;

globalThis.Function = new Proxy(Function, {
  construct(target, args) {
    loops++;
    return new target(...args);
  },
});

for (let n = 1; n <= pipes; n++) {
  // Each pipe's callbacks hold 8 kB, which a cache that kept them would show.
  const held = new Array(1000).fill(n);
  const steps = [map(() => held[0]), filter(() => held[1]), forEach(() => held[2]), drop(0)];
  // The digits of `n` choose the steps, so no two pipes are alike.
  const chosen = [...n.toString(4)].map((digit) => steps[Number(digit)]);
  const found = Reflect.apply(pipe, undefined, [items, ...chosen, find(() => held[3])]);
  if (found === undefined) throw new Error(`pipe-memory: pipe ${n} found nothing`);
  if (n % (pipes / 20) !== 0) continue;
  gc!();
  peakLiveBytes = Math.max(peakLiveBytes, getHeapStatistics().used_heap_size);
}

const run: PipeMemoryRun = { pipes, loops, peakLiveBytes };
console.log(JSON.stringify(run));
