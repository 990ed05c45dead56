import { map } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "map",
  headline: true,
  sizes: [10, 1_000, 100_000],
  input: (size) => orders(size),
  millrace: (items) => map(items, (order) => order.total),
  native: (items) => items.map((order) => order.total),
  loop: (items) => {
    const totals = new Array<number>(items.length);
    for (let i = 0; i < items.length; i++) totals[i] = items[i]!.total;
    return totals;
  },
  peers: {
    remeda: (items) => R.map(items, (order) => order.total),
  },
});
