import { Stream } from "millrace";
import * as rxjs from "rxjs";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

async function* feed<T>(items: readonly T[]): AsyncGenerator<T> {
  for (const item of items) yield item;
}

export default benchCase({
  utility: "Stream.broadcast",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (items) =>
    Promise.all(Stream.broadcast(feed(items), 2).map((each) => Stream.toArray(each))),
  native: (items) => {
    const source = feed(items);
    const stream = new ReadableStream<number>({
      async pull(controller) {
        const step = await source.next();
        if (step.done) controller.close();
        else controller.enqueue(step.value);
      },
    });
    const collect = async (branch: ReadableStream<number>) => {
      const reader = branch.getReader();
      const out = [];
      for (let step = await reader.read(); !step.done; step = await reader.read()) {
        out.push(step.value);
      }
      return out;
    };
    return Promise.all(stream.tee().map(collect));
  },
  loop: async (items) => {
    const readers: number[][] = [[], []];
    for await (const item of feed(items)) for (const out of readers) out.push(item);
    return readers;
  },
  peers: {
    rxjs: (items) => {
      const shared = rxjs.from(feed(items)).pipe(rxjs.share());
      return Promise.all([0, 1].map(() => rxjs.lastValueFrom(shared.pipe(rxjs.toArray()))));
    },
  },
  note: "Native is ReadableStream's tee. Neither it nor RxJS slows the source down for a slow reader. The loop serves both readers itself, so they need no buffers.",
});
