import * as toolkit from "es-toolkit";
import { meanBy } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "meanBy",
  sizes: [10, 1_000, 10_000],
  input: (size) => orders(size),
  millrace: (items) => meanBy(items, (order) => order.total),
  native: (items) => items.reduce((total, order) => total + order.total, 0) / items.length,
  loop: (items) => {
    let sum = 0;
    for (let i = 0; i < items.length; i++) sum += items[i]!.total;
    return sum / items.length;
  },
  peers: {
    remeda: (items) => R.meanBy(items, (order) => order.total),
    "es-toolkit": (items) => toolkit.meanBy(items, (order) => order.total),
  },
});
