import { Stream } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

async function* feed<T>(items: readonly T[]): AsyncGenerator<T> {
  for (const item of items) yield item;
}

export default benchCase({
  utility: "Stream.from",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => Stream.toArray(Stream.from(() => feed(items))),
  native: (items) => Array.fromAsync(feed(items)),
  needs: "Array.fromAsync",
  loop: async (items) => {
    const out = [];
    for await (const order of feed(items)) out.push(order);
    return out;
  },
});
