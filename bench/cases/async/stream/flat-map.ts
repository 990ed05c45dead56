import { pipe, Stream } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

async function* feed<T>(items: readonly T[]): AsyncGenerator<T> {
  for (const item of items) yield item;
}

export default benchCase({
  utility: "Stream.flatMap",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) =>
    pipe(
      feed(items),
      Stream.flatMap((order) => order.tags),
      Stream.toArray(),
    ),
  native: async (items) => {
    const out = [];
    for await (const order of feed(items)) for (const tag of order.tags) out.push(tag);
    return out;
  },
  note: "Each inner source gets a context and a place in the buffer, which outweighs a list of a few tags.",
});
