import { extendAsync } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

const taxOf = async (order: { total: number }) => ({ tax: order.total / 5 });

export default benchCase({
  utility: "extendAsync",
  sizes: [100],
  input: (size) => orders(size),
  millrace: (values) => Promise.all(values.map(extendAsync(taxOf))),
  native: (values) =>
    Promise.all(values.map(async (order) => ({ ...order, ...(await taxOf(order)) }))),
  loop: (values) =>
    Promise.all(values.map(async (order) => Object.assign({}, order, await taxOf(order)))),
});
