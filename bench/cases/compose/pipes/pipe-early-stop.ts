import { filter, map, pipe, take } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "pipe",
  title: "filter, map, take(10)",
  headline: true,
  sizes: [100, 10_000],
  unit: "none",
  input: (size) => orders(size),
  millrace: (items) =>
    pipe(
      items,
      filter((order) => order.paid),
      map((order) => order.total),
      take(10),
    ),
  native: (items) =>
    items
      .values()
      .filter((order) => order.paid)
      .map((order) => order.total)
      .take(10)
      .toArray(),
  needs: "Iterator.prototype.take",
  loop: (items) => {
    const totals = [];
    for (const order of items) {
      if (order.paid && totals.push(order.total) === 10) break;
    }
    return totals;
  },
  peers: {
    remeda: (items) =>
      R.pipe(
        items,
        R.filter((order) => order.paid),
        R.map((order) => order.total),
        R.take(10),
      ),
  },
  note: "Every contender stops after ten matches, so the size hardly matters. With so few items, the pipe spends much of its time on making its steps. It also shares its loop with other short pipes, so the engine cannot inline the callbacks. The bundler plugin removes both costs.",
});
