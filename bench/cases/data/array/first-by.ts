import * as toolkit from "es-toolkit";
import { firstBy } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "firstBy",
  sizes: [10, 1_000, 10_000],
  input: (size) => orders(size),
  millrace: (items) => firstBy(items, (order) => order.total),
  native: (items) => items.reduce((best, order) => (order.total < best.total ? order : best)),
  loop: (items) => {
    let best = items[0]!;
    for (let i = 0; i < items.length; i++) if (items[i]!.total < best.total) best = items[i]!;
    return best;
  },
  peers: {
    remeda: (items) => R.firstBy(items, (order) => order.total),
    "es-toolkit": (items) => toolkit.minBy(items, (order) => order.total),
  },
  note: "The loop has no callback. On a few items, checking the arguments and calling the callback take more time than the work itself.",
});
