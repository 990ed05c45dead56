import * as cockatiel from "cockatiel";
import { Result, Task } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.limit",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: async (ids) => {
    const limit = Task.limit(8);
    const results = await Promise.all(ids.map((id) => limit(async () => Result.ok(id))()));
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
    cockatiel: (ids) => {
      const policy = cockatiel.bulkhead(8, Infinity);
      return Promise.all(ids.map((id) => policy.execute(async () => id)));
    },
  },
  note: "The hand-written limiter cannot be aborted, bounded or retuned while calls wait. Only Millrace gives each call a signal of its own, by which it finds deadlocks and work that a timeout left running. Making that signal is most of its time.",
});
