import { reduce } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "reduce",
  sizes: [10, 1_000, 100_000],
  input: (size) => orders(size),
  millrace: (items) => reduce(items, (sum, order) => sum + order.total, 0),
  native: (items) => items.reduce((sum, order) => sum + order.total, 0),
  loop: (items) => {
    let sum = 0;
    for (let i = 0; i < items.length; i++) sum += items[i]!.total;
    return sum;
  },
  peers: {
    remeda: (items) => R.reduce(items, (sum, order) => sum + order.total, 0),
  },
  note: "The loop has no callback. Firefox does not inline the callback of a direct call, so Millrace pays for a call on each item. On a few items, checking the arguments also takes time.",
});
