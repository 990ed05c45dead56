import { filter, map, pipe, sumBy } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "pipe",
  title: "filter, map, sumBy",
  sizes: [10, 100, 1_000, 10_000],
  input: (size) => orders(size),
  millrace: (items) =>
    pipe(
      items,
      filter((order) => order.paid),
      map((order) => order.total),
      sumBy((total) => total * 1.2),
    ),
  native: (items) =>
    items
      .filter((order) => order.paid)
      .map((order) => order.total)
      .reduce((sum, total) => sum + total * 1.2, 0),
  loop: (items) => {
    let sum = 0;
    for (const order of items) if (order.paid) sum += order.total * 1.2;
    return sum;
  },
  peers: {
    remeda: (items) =>
      R.pipe(
        items,
        R.filter((order) => order.paid),
        R.map((order) => order.total),
        R.sumBy((total) => total * 1.2),
      ),
  },
  note: "On a short input, most of the time goes into making the steps. On Node, Bun and Deno, a hot pipe runs as a generated loop. In a browser, it calls each callback through code that all pipes share, unless the bundler plugin has rewritten it.",
});
