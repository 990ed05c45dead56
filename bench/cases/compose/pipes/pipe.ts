import { filter, map, pipe } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "pipe",
  title: "filter, map, filter, map",
  headline: true,
  sizes: [10, 100, 1_000, 10_000],
  input: (size) => orders(size),
  millrace: (items) =>
    pipe(
      items,
      filter((order) => order.paid),
      map((order) => order.total),
      filter((total) => total > 100),
      map((total) => total * 2),
    ),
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
  note: "On a short input, most of the time goes into making the steps. On Node, Bun and Deno, a hot pipe runs as a generated loop. In a browser, it calls each callback through code that all pipes share, unless the bundler plugin has rewritten it.",
});
