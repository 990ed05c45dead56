import { Result, Task } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.hedge",
  title: "the first attempt is quick",
  sizes: [100],
  input: (size) => numbers(size),
  millrace: async (ids) => {
    const hedged = Task.hedge({ afterMs: 1000 });
    let sum = 0;
    for (const id of ids) {
      sum += Result.unwrap(await hedged(async (signal) => Result.ok(signal?.aborted ? 0 : id))());
    }
    return sum;
  },
  native: async (ids) => {
    const hedged = (load: (signal: AbortSignal) => Promise<number>) => {
      const controller = new AbortController();
      let timer: ReturnType<typeof setTimeout>;
      let isHedged = false;
      const second = new Promise<number>((resolve) => {
        timer = setTimeout(() => {
          isHedged = true;
          resolve(load(controller.signal));
        }, 1000);
      });
      return Promise.any([load(controller.signal), second]).finally(() => {
        clearTimeout(timer);
        if (isHedged) controller.abort();
      });
    };
    let sum = 0;
    for (const id of ids) sum += await hedged(async (signal) => (signal.aborted ? 0 : id));
    return sum;
  },
});
