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
  peers: {
    rxjs: (items) =>
      rxjs.lastValueFrom(
        rxjs.from(feed(items)).pipe(rxjs.timeout({ each: 60_000 }), rxjs.toArray()),
      ),
  },
  note: "Every item arrives in time, so this is the cost of watching.",
});
