import { Reader } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

const total = (order: { total: number }) => order.total;

export default benchCase({
  utility: "Reader.map",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => items.map(Reader.map(total, (n) => n * 2)),
  native: (items) => items.map((order) => total(order) * 2),
  note: "Each Reader is a function that is called through code that all Readers share. The engine inlines the native calls.",
});
