import * as cockatiel from "cockatiel";
import { Result, Task } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.timeout",
  title: "on success",
  sizes: [100],
  input: (size) => numbers(size),
  millrace: async (ids) => {
    const timeout = Task.timeout(1000);
    let sum = 0;
    for (const id of ids)
      sum += Result.unwrap(await timeout(async (signal) => Result.ok(signal?.aborted ? 0 : id))());
    return sum;
  },
  native: async (ids) => {
    const load = async (id: number, signal: AbortSignal) => (signal.aborted ? 0 : id);
    let sum = 0;
    for (const id of ids) sum += await load(id, AbortSignal.timeout(1000));
    return sum;
  },
  loop: async (ids) => {
    const timeout = (load: (signal: AbortSignal) => Promise<number>) =>
      new Promise<number>((resolve, reject) => {
        const controller = new AbortController();
        const timer = setTimeout(() => {
          controller.abort();
          reject(controller.signal.reason);
        }, 1000);
        load(controller.signal)
          .then(resolve, reject)
          .finally(() => clearTimeout(timer));
      });

    let sum = 0;
    for (const id of ids) sum += await timeout(async (signal) => (signal.aborted ? 0 : id));
    return sum;
  },
  peers: {
    cockatiel: async (ids) => {
      const policy = cockatiel.timeout(1000, {
        strategy: cockatiel.TimeoutStrategy.Aggressive,
        abortOnReturn: false,
      });
      let sum = 0;
      for (const id of ids)
        sum += await policy.execute(async ({ signal }) => (signal.aborted ? 0 : id));
      return sum;
    },
  },
  note: "`AbortSignal.timeout` only aborts the signal, and its timer stays after a success. The others also reject, and clear their timers. cockatiel is told not to abort the signal after a success.",
});
