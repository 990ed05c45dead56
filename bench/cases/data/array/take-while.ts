import * as toolkit from "es-toolkit";
import { takeWhile } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "takeWhile",
  sizes: [10, 1_000, 10_000],
  unit: "none",
  input: (size) => orders(size),
  millrace: (items) => takeWhile(items, (order) => order.id < items.length / 2),
  native: (items) => {
    const end = items.findIndex((order) => order.id >= items.length / 2);
    return items.slice(0, end < 0 ? items.length : end);
  },
  peers: {
    remeda: (items) => R.takeWhile(items, (order) => order.id < items.length / 2),
    "es-toolkit": (items) => toolkit.takeWhile(items, (order) => order.id < items.length / 2),
  },
});
