import { pipe, Stream } from "millrace";
import * as rxjs from "rxjs";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

async function* feed<T>(items: readonly T[]): AsyncGenerator<T> {
  for (const item of items) yield item;
}

export default benchCase({
  utility: "Stream.switchMap",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (items) =>
    pipe(
      feed(items),
      Stream.switchMap((n) => [n, n + 1]),
      Stream.toArray(),
    ),
  native: async (items) => {
    const out = [];
    for await (const n of feed(items)) for (const each of [n, n + 1]) out.push(each);
    return out;
  },
  peers: {
    rxjs: (items) =>
      rxjs.lastValueFrom(
        rxjs.from(feed(items)).pipe(
          rxjs.switchMap((n) => [n, n + 1]),
          rxjs.toArray(),
        ),
      ),
  },
  note: "Each inner source ends before the next item, so this is the cost of starting one. Native is two loops, which could not switch.",
});
