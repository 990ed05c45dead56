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
  note: "Both stream their results in order. The case for concurrency 8 has a hand-written pool, which does not.",
});
