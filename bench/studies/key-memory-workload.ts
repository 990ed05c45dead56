// Runs in a fresh process, with `--expose-gc` and the number of keys as its last argument.
import { getHeapStatistics } from "node:v8";
import { flow, Task } from "millrace";
import type { KeyMemoryRun } from "./key-memory.js";

const keys = Number(process.argv.at(-1));
const perUser = Task.perKey(() =>
  flow(Task.rateLimit({ limit: 10, intervalMs: 10 }), Task.limit(4)),
);
let served = 0;
let peakKeys = 0;
let peakLiveBytes = 0;

for (let key = 1; key <= keys; key++) {
  if ((await perUser(`user ${key}`)(Task.ok())()).ok) served++;
  peakKeys = Math.max(peakKeys, perUser.inspect().keys);
  if (key % (keys / 20) !== 0) continue;
  gc!();
  peakLiveBytes = Math.max(peakLiveBytes, getHeapStatistics().used_heap_size);
}

const run: KeyMemoryRun = { keys: served, peakKeys, peakLiveBytes };
console.log(JSON.stringify(run));
