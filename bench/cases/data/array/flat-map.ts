import * as toolkit from "es-toolkit";
import { flatMap } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "flatMap",
  sizes: [10, 1_000, 10_000],
  input: (size) => orders(size),
  millrace: (items) => flatMap(items, (order) => order.tags),
  native: (items) => items.flatMap((order) => order.tags),
  loop: (items) => {
    const tags = [];
    for (const order of items) for (const tag of order.tags) tags.push(tag);
    return tags;
  },
  peers: {
    remeda: (items) => R.flatMap(items, (order) => order.tags),
    "es-toolkit": (items) => toolkit.flatMap(items, (order) => order.tags),
  },
});
