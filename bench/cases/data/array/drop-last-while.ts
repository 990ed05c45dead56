import * as toolkit from "es-toolkit";
import { dropLastWhile } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "dropLastWhile",
  sizes: [10, 1_000, 10_000],
  unit: "none",
  input: (size) => orders(size),
  millrace: (items) => dropLastWhile(items, (order) => order.id >= items.length / 2),
  native: (items) =>
    items.slice(0, items.findLastIndex((order) => order.id < items.length / 2) + 1),
  loop: (items) => {
    let at = items.length - 1;
    while (at >= 0 && items[at]!.id >= items.length / 2) at--;
    return items.slice(0, at + 1);
  },
  peers: {
    remeda: (items) => R.dropLastWhile(items, (order) => order.id >= items.length / 2),
    "es-toolkit": (items) => toolkit.dropRightWhile(items, (order) => order.id >= items.length / 2),
  },
});
