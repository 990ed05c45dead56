import { Reader } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

const total = (order: { total: number }) => order.total;
const id = (order: { id: number }) => order.id;

export default benchCase({
  utility: "Reader.all",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => items.map(Reader.all([total, id])),
  native: (items) => items.map((order) => [total(order), id(order)]),
  note: "Each Reader is a function that is called through code that all Readers share. The engine inlines the native calls.",
});
