import { Reader } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

const total = (order: { total: number }) => order.total;

export default benchCase({
  utility: "Reader.run",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => items.map((order) => Reader.run(total, order)),
  native: (items) => items.map((order) => total(order)),
  note: "Millrace checks the Reader, and calls it through code that all Readers share. The engine inlines the native call.",
});
