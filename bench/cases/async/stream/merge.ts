import { Stream } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

async function* feed<T>(items: readonly T[]): AsyncGenerator<T> {
  for (const item of items) yield item;
}

export default benchCase({
  utility: "Stream.merge",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (items) => Stream.toArray(Stream.merge([feed(items), feed(items)])),
  native: async (items) => {
    const pull = (source: AsyncGenerator<number>) =>
      source.next().then((step) => ({ source, step }));
    const pending = new Map([feed(items), feed(items)].map((source) => [source, pull(source)]));
    const merged = [];
    while (pending.size > 0) {
      const { source, step } = await Promise.race(pending.values());
      if (step.done) pending.delete(source);
      else {
        merged.push(step.value);
        pending.set(source, pull(source));
      }
    }
    return merged;
  },
  loop: async (items) => {
    const merged: number[] = [];
    const drain = async (source: AsyncIterable<number>) => {
      for await (const item of source) merged.push(item);
    };
    await Promise.all([feed(items), feed(items)].map(drain));
    return merged;
  },
  comparable: (merged: number[]) => merged.toSorted((a, b) => a - b),
  note: "Native races the sources for each item. The loop reads each source into one array, so a slow reader could not hold them back.",
});
