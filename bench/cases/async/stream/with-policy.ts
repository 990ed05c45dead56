import { Stream, Task } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

async function* feed<T>(items: readonly T[]): AsyncGenerator<T> {
  for (const item of items) yield item;
}

export default benchCase({
  utility: "Stream.withPolicy",
  sizes: [10, 1_000],
  input: (size) => numbers(size),
  millrace: (items) => {
    const limit = Task.limit(1);
    return Promise.all([0, 1].map(() => Stream.toArray(Stream.withPolicy(feed(items), limit))));
  },
  native: (items) => {
    let free: Promise<unknown> = Promise.resolve();
    const collect = async () => {
      const out = [];
      for await (const item of feed(items)) out.push(item);
      return out;
    };
    const inTurn = () => {
      const result = free.then(collect);
      free = result.catch(() => {});
      return result;
    };
    return Promise.all([0, 1].map(inTurn));
  },
  note: "Two streams share one slot. Setting up the policy and a signal for each costs more than a few items do. Native is a chain of promises, which cannot be cancelled.",
});
