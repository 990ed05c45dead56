import { pipe, Stream } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "Stream.map",
  title: "map, filter, map",
  headline: true,
  sizes: [10_000],
  input: (size) => orders(size),
  millrace: (items) =>
    pipe(
      items,
      Stream.map((order) => order.total),
      Stream.filter((total) => total > 100),
      Stream.map((total) => total * 2),
      Stream.toArray(),
    ),
  native: async (items) => {
    async function* map<T, U>(source: T[] | AsyncIterable<T>, callback: (item: T) => U) {
      for await (const item of source) yield callback(item);
    }
    async function* filter<T>(source: AsyncIterable<T>, keep: (item: T) => boolean) {
      for await (const item of source) if (keep(item)) yield item;
    }
    const totals = map(items, (order) => order.total);
    const large = filter(totals, (total) => total > 100);
    const doubled = [];
    for await (const total of map(large, (total) => total * 2)) doubled.push(total);
    return doubled;
  },
  loop: async (items) => {
    const doubled = [];
    for await (const order of items) if (order.total > 100) doubled.push(order.total * 2);
    return doubled;
  },
  note: "Native is a chain of async generators. The loop does all three steps in one `for await`.",
});
