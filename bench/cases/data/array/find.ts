import { find } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "find",
  sizes: [10, 1_000, 10_000],
  unit: "none",
  input: (size) => orders(size),
  millrace: (items) => find(items, (order) => order.id === items.length - 2),
  native: (items) => items.find((order) => order.id === items.length - 2),
  loop: (items) => {
    for (let i = 0; i < items.length; i++) if (items[i]!.id === items.length - 2) return items[i];
    return undefined;
  },
  peers: {
    remeda: (items) => R.find(items, (order) => order.id === items.length - 2),
  },
  note: "The loop has no callback. On a few items, checking the arguments and calling the callback take more time than the work itself.",
});
