import { pipe, Stream } from "millrace";
import * as rxjs from "rxjs";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

async function* feed<T>(items: readonly T[]): AsyncGenerator<T> {
  for (const item of items) yield item;
}

export default benchCase({
  utility: "Stream.debounce",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (items) => pipe(feed(items), Stream.debounce(60_000), Stream.toArray()),
  native: async (items) => {
    const out: number[] = [];
    let timer: ReturnType<typeof setTimeout> | undefined;
    let waiting: number | undefined;
    const flush = () => {
      if (waiting !== undefined) out.push(waiting);
      waiting = undefined;
    };
    for await (const item of feed(items)) {
      waiting = item;
      clearTimeout(timer);
      timer = setTimeout(flush, 60_000);
    }
    clearTimeout(timer);
    flush();
    return out;
  },
  loop: async (items) => {
    const out: number[] = [];
    let timer: ReturnType<typeof setTimeout> | undefined;
    let waiting = 0;
    let dueAt = 0;
    const check = () => {
      const left = dueAt - performance.now();
      timer = left > 0 ? setTimeout(check, left) : undefined;
      if (!timer) out.push(waiting);
    };
    for await (const item of feed(items)) {
      waiting = item;
      dueAt = performance.now() + 60_000;
      timer ??= setTimeout(check, 60_000);
    }
    if (timer) out.push(waiting);
    clearTimeout(timer);
    return out;
  },
  peers: {
    rxjs: (items) =>
      rxjs.lastValueFrom(rxjs.from(feed(items)).pipe(rxjs.debounceTime(60_000), rxjs.toArray())),
  },
  note: "One burst with no pause, so this is the cost of an item that is dropped. Native sets a timer for each item, and the loop keeps one timer and reads the clock.",
});
