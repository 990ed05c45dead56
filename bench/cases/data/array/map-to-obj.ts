import { mapToObj } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "mapToObj",
  sizes: [10, 1_000, 10_000],
  input: (size) => orders(size),
  millrace: (items) => mapToObj(items, (order) => [order.customer, order.total]),
  native: (items) => Object.fromEntries(items.map((order) => [order.customer, order.total])),
  loop: (items) => {
    const totals: Record<string, number> = {};
    for (const order of items) totals[order.customer] = order.total;
    return totals;
  },
  peers: {
    remeda: (items) => R.mapToObj(items, (order) => [order.customer, order.total]),
  },
  note: "`mapToObj` gets a new pair from the callback for each item, and checks the pair and its key. The loop assigns each value directly.",
});
