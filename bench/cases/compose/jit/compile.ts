import { filter, map } from "millrace";
import { compile } from "millrace/jit";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { type Order, orders } from "../../../inputs.js";

const largeTotals: (items: Order[]) => number[] = compile(
  filter((order) => order.paid),
  map((order) => order.total),
  filter((total) => total > 100),
  map((total) => total * 2),
);

export default benchCase({
  utility: "compile",
  title: "filter, map, filter, map",
  headline: true,
  sizes: [100, 1_000, 10_000],
  input: (size) => orders(size),
  millrace: (items) => largeTotals(items),
  native: (items) =>
    items
      .filter((order) => order.paid)
      .map((order) => order.total)
      .filter((total) => total > 100)
      .map((total) => total * 2),
  loop: (items) => {
    const totals = [];
    for (const order of items) {
      if (order.paid && order.total > 100) totals.push(order.total * 2);
    }
    return totals;
  },
  peers: {
    remeda: (items) =>
      R.pipe(
        items,
        R.filter((order) => order.paid),
        R.map((order) => order.total),
        R.filter((total) => total > 100),
        R.map((total) => total * 2),
      ),
  },
  note: "The steps are compiled once, before the timing starts.",
});
