import { pipe, Stream } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

async function* feed<T>(items: readonly T[]): AsyncGenerator<T> {
  for (const item of items) yield item;
}

export default benchCase({
  utility: "Stream.takeWhile",
  sizes: [1_000],
  unit: "none",
  input: (size) => orders(size),
  millrace: (items) =>
    pipe(
      feed(items),
      Stream.takeWhile((order) => order.id < 500),
      Stream.toArray(),
    ),
  native: async (items) => {
    const out = [];
    for await (const order of feed(items)) {
      if (order.id >= 500) break;
      out.push(order);
    }
    return out;
  },
  note: "Each call gets an index and may be async or aborted; the loop's body is inline.",
});
