import { pipe, Stream } from "millrace";
import * as rxjs from "rxjs";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

async function* feed<T>(items: readonly T[]): AsyncGenerator<T> {
  for (const item of items) yield item;
}

export default benchCase({
  utility: "Stream.timeout",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (items) => pipe(feed(items), Stream.timeout({ idleMs: 60_000 }), Stream.toArray()),
  native: async (items) => {
    const source = feed(items);
    const next = () =>
      new Promise<IteratorResult<number>>((resolve, reject) => {
        const timer = setTimeout(() => reject(new Error("Timed out")), 60_000);
        source.next().then((step) => {
          clearTimeout(timer);
          resolve(step);
        }, reject);
      });
    const out = [];
    for (let step = await next(); !step.done; step = await next()) out.push(step.value);
    return out;
  },
  loop: (items) =>
    new Promise<number[]>((resolve, reject) => {
      let dueAt = performance.now() + 60_000;
      const check = () => {
        const left = dueAt - performance.now();
        if (left > 0) timer = setTimeout(check, left);
        else reject(new Error("Timed out"));
      };
      let timer = setTimeout(check, 60_000);
      const collect = async () => {
        const out = [];
        for await (const item of feed(items)) {
          dueAt = performance.now() + 60_000;
          out.push(item);
        }
        return out;
      };
      collect()
        .finally(() => clearTimeout(timer))
        .then(resolve, reject);
    }),
  peers: {
    rxjs: (items) =>
      rxjs.lastValueFrom(
        rxjs.from(feed(items)).pipe(rxjs.timeout({ each: 60_000 }), rxjs.toArray()),
      ),
  },
  note: "Every item arrives in time, so this is the cost of watching. Native sets a timer for each item, and the loop keeps one timer and reads the clock.",
});
