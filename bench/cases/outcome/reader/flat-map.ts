import { Reader } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

const total = (order: { total: number }) => order.total;

export default benchCase({
  utility: "Reader.flatMap",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) =>
    items.map(Reader.flatMap(total, (n) => (order: { id: number }) => n + order.id)),
  native: (items) => items.map((order) => total(order) + order.id),
  note: "Each Reader is a function that is called through code that all Readers share. The engine inlines the native calls.",
});
