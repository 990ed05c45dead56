import { Middleware } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Middleware.timeout",
  title: "on success",
  sizes: [100],
  input: (size) => numbers(size),
  millrace: async (ids) => {
    const handle = Middleware.compose<number>([
      Middleware.timeout(1000),
      async (id, _next, { signal }) => (signal.aborted ? 0 : id),
    ]);
    let sum = 0;
    for (const id of ids) sum += Number(await handle(id));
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
  note: "`AbortSignal.timeout` only aborts the signal, and its timer stays after a success. Millrace and the hand-written code also end the call, and clear their timers.",
});
