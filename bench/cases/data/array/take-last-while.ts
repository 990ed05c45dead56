import * as toolkit from "es-toolkit";
import { takeLastWhile } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "takeLastWhile",
  sizes: [10, 1_000, 10_000],
  unit: "none",
  input: (size) => orders(size),
  millrace: (items) => takeLastWhile(items, (order) => order.id >= items.length / 2),
  native: (items) => items.slice(items.findLastIndex((order) => order.id < items.length / 2) + 1),
  loop: (items) => {
    let at = items.length - 1;
    while (at >= 0 && items[at]!.id >= items.length / 2) at--;
    return items.slice(at + 1);
  },
  peers: {
    remeda: (items) => R.takeLastWhile(items, (order) => order.id >= items.length / 2),
    "es-toolkit": (items) => toolkit.takeRightWhile(items, (order) => order.id >= items.length / 2),
  },
  note: "The loop has no callback. Firefox does not inline the callback of a direct call, so Millrace pays for a call on each item.",
});
