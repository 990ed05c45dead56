import * as toolkit from "es-toolkit";
import { uniqueWith } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "uniqueWith",
  sizes: [10, 300],
  input: (size) => orders(size),
  millrace: (items) => uniqueWith(items, (a, b) => a.total === b.total),
  native: (items) =>
    items.filter((a, index) => items.findIndex((b) => a.total === b.total) === index),
  loop: (items) => {
    const kept: typeof items = [];
    for (const order of items) {
      let at = 0;
      while (at < kept.length && kept[at]!.total !== order.total) at++;
      if (at === kept.length) kept.push(order);
    }
    return kept;
  },
  peers: {
    remeda: (items) => R.uniqueWith(items, (a, b) => a.total === b.total),
    "es-toolkit": (items) => toolkit.uniqWith(items, (a, b) => a.total === b.total),
  },
  note: "es-toolkit and the loop compare an item with the kept ones only; the others compare it with every earlier one.",
});
