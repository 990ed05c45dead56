import * as toolkit from "es-toolkit";
import { indexBy } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "indexBy",
  sizes: [10, 1_000, 10_000],
  input: (size) => orders(size),
  millrace: (items) => indexBy(items, (order) => order.customer),
  native: (items) => {
    const index: Record<string, unknown> = {};
    for (const order of items) index[order.customer] = order;
    return index;
  },
  peers: {
    remeda: (items) => R.indexBy(items, (order) => order.customer),
    "es-toolkit": (items) => toolkit.keyBy(items, (order) => order.customer),
  },
  note: "`indexBy` gets each key from a callback, and checks it so that `__proto__` cannot change the result's prototype.",
});
