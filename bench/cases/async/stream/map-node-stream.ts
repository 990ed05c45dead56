import { Readable } from "node:stream";
import { Stream } from "millrace";
import { benchCase } from "../../../case.js";
import { type Order, orders } from "../../../inputs.js";

const load = async (order: Order) => order.total * 2;

export default benchCase({
  utility: "Stream.map",
  title: "concurrency 8, against Node's stream operators",
  nodeOnly: "It uses `Readable.map`.",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => Stream.toArray(Stream.map(items, load, { concurrency: 8 })),
  native: (items) => Readable.from(items).map(load, { concurrency: 8 }).toArray(),
  loop: async (items) => {
    const totals = new Array<number>(items.length);
    let next = 0;
    const work = async () => {
      while (next < items.length) {
        const index = next++;
        totals[index] = await load(items[index]!);
      }
    };
    await Promise.all(Array.from({ length: 8 }, work));
    return totals;
  },
  note: "Millrace and Node stream their results in order. The loop is a pool that fills an array: it cannot stream, stop early or abort its calls.",
});
