import * as cockatiel from "cockatiel";
import { Result, Task } from "millrace";
import PQueue from "p-queue";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.queue",
  sizes: [100],
  unit: "item",
  input: (size) => numbers(size),
  millrace: async (ids) => {
    const results = await Task.queue({ concurrency: 8 }).addAll(
      ids.map((id) => async () => Result.ok(id)),
    );
    return results.map((result) => Result.unwrap(result));
  },
  native: (ids) => {
    let free = 8;
    const waiting: (() => void)[] = [];
    const limit = async (load: () => Promise<number>) => {
      if (free > 0) free--;
      else await new Promise<void>((resolve) => waiting.push(resolve));
      try {
        return await load();
      } finally {
        const wake = waiting.shift();
        if (wake) wake();
        else free++;
      }
    };
    return Promise.all(ids.map((id) => limit(async () => id)));
  },
  peers: {
    "p-queue": (ids) => new PQueue({ concurrency: 8 }).addAll(ids.map((id) => async () => id)),
    cockatiel: (ids) => {
      const policy = cockatiel.bulkhead(8, Infinity);
      return Promise.all(ids.map((id) => policy.execute(async () => id)));
    },
  },
  note: "Only Millrace gives each job a signal of its own, and lets a waiting job leave the line when the queue is aborted.",
});
