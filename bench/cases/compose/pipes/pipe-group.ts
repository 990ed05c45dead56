import { filter, groupBy, pipe } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { type Order, orders } from "../../../inputs.js";

export default benchCase({
  utility: "pipe",
  title: "filter, groupBy",
  sizes: [10, 100, 1_000, 10_000],
  input: (size) => orders(size),
  comparable: (groups: object) => ({ ...groups }),
  millrace: (items) =>
    pipe(
      items,
      filter((order) => order.paid),
      groupBy((order) => order.region),
    ),
  native: (items) =>
    Object.groupBy(
      items.filter((order) => order.paid),
      (order) => order.region,
    ),
  needs: "Object.groupBy",
  loop: (items) => {
    const groups: Record<string, Order[]> = {};
    for (const order of items) {
      if (!order.paid) continue;
      const group = groups[order.region];
      if (group) group.push(order);
      else groups[order.region] = [order];
    }
    return groups;
  },
  peers: {
    remeda: (items) =>
      R.pipe(
        items,
        R.filter((order) => order.paid),
        R.groupBy((order) => order.region),
      ),
  },
  note: "On a short input, most of the time goes into making the steps. On Node, Bun and Deno, a hot pipe runs as a generated loop. In a browser, it calls each callback through code that all pipes share, unless the bundler plugin has rewritten it.",
});
