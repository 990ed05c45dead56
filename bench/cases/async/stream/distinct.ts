import { pipe, Stream } from "millrace";
import * as rxjs from "rxjs";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

async function* feed<T>(items: readonly T[]): AsyncGenerator<T> {
  for (const item of items) yield item;
}

export default benchCase({
  utility: "Stream.distinct",
  sizes: [1_000],
  input: (size) => numbers(size).map((n) => Math.floor(n) % 3),
  millrace: (items) => pipe(feed(items), Stream.distinct(), Stream.toArray()),
  native: async (items) => {
    const out: number[] = [];
    for await (const item of feed(items)) if (item !== out.at(-1)) out.push(item);
    return out;
  },
  peers: {
    rxjs: (items) =>
      rxjs.lastValueFrom(rxjs.from(feed(items)).pipe(rxjs.distinctUntilChanged(), rxjs.toArray())),
  },
});
