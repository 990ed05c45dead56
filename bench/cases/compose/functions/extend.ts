import { extend } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "extend",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (values) => values.map(extend((order) => ({ tax: order.total / 5 }))),
  native: (values) => values.map((order) => ({ ...order, tax: order.total / 5 })),
  loop: (values) => values.map((order) => Object.assign({}, order, { tax: order.total / 5 })),
  note: "One piece of code in Millrace copies objects of every shape, so it copies key by key. The native spread sees one shape, which the engine copies as a block.",
});
