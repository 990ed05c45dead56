import * as toolkit from "es-toolkit";
import { dropWhile } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "dropWhile",
  sizes: [10, 1_000, 10_000],
  unit: "none",
  input: (size) => orders(size),
  millrace: (items) => dropWhile(items, (order) => order.id < items.length / 2),
  native: (items) => {
    const start = items.findIndex((order) => order.id >= items.length / 2);
    return start < 0 ? [] : items.slice(start);
  },
  peers: {
    remeda: (items) => R.dropWhile(items, (order) => order.id < items.length / 2),
    "es-toolkit": (items) => toolkit.dropWhile(items, (order) => order.id < items.length / 2),
  },
});
