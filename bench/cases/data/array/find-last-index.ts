import { findLastIndex } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "findLastIndex",
  sizes: [10, 1_000, 10_000],
  unit: "none",
  input: (size) => orders(size),
  millrace: (items) => findLastIndex(items, (order) => order.id < items.length / 2),
  native: (items) => items.findLastIndex((order) => order.id < items.length / 2),
  loop: (items) => {
    let at = items.length - 1;
    while (at >= 0 && items[at]!.id >= items.length / 2) at--;
    return at;
  },
  peers: {
    remeda: (items) => R.findLastIndex(items, (order) => order.id < items.length / 2),
  },
  note: "The loop has no callback. On a few items, checking the arguments and calling the callback take more time than the work itself.",
});
