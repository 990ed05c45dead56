import { pipe, Stream } from "millrace";
import * as rxjs from "rxjs";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

async function* feed<T>(items: readonly T[]): AsyncGenerator<T> {
  for (const item of items) yield item;
}

export default benchCase({
  utility: "Stream.throttle",
  sizes: [10_000],
  input: (size) => numbers(size),
  millrace: (items) => pipe(feed(items), Stream.throttle(0), Stream.toArray()),
  native: async (items) => {
    const out: number[] = [];
    let pause: Promise<unknown> | undefined;
    let waiting: number | undefined;
    const pass = (item: number) => {
      out.push(item);
      waiting = undefined;
      pause = new Promise((resolve) => setTimeout(resolve, 0)).then(() => {
        pause = undefined;
        if (waiting !== undefined) pass(waiting);
      });
    };
    for await (const item of feed(items)) {
      if (pause) waiting = item;
      else pass(item);
    }
    if (waiting !== undefined) await pause;
    return out;
  },
  peers: {
    rxjs: (items) =>
      rxjs.lastValueFrom(
        rxjs
          .from(feed(items))
          .pipe(rxjs.throttleTime(0, undefined, { leading: true, trailing: true }), rxjs.toArray()),
      ),
  },
  note: "One burst within the shortest pause. Every contender waits for that one timer.",
});
