import { pipe, Stream } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

async function* feed<T>(items: readonly T[]): AsyncGenerator<T> {
  for (const item of items) yield item;
}

export default benchCase({
  utility: "Stream.take",
  sizes: [1_000],
  unit: "none",
  input: (size) => orders(size),
  millrace: (items) => pipe(feed(items), Stream.take(500), Stream.toArray()),
  native: async (items) => {
    const out = [];
    for await (const order of feed(items)) if (out.push(order) === 500) break;
    return out;
  },
});
