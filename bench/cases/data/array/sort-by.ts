import * as toolkit from "es-toolkit";
import { sortBy } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "sortBy",
  headline: true,
  sizes: [10, 1_000, 10_000],
  input: (size) => orders(size),
  millrace: (items) => sortBy(items, (order) => order.total),
  native: (items) => items.toSorted((a, b) => a.total - b.total),
  peers: {
    remeda: (items) => R.sortBy(items, (order) => order.total),
    "es-toolkit": (items) => toolkit.sortBy(items, [(order) => order.total]),
  },
  note: "`sortBy` computes each key once, sorts the indices and then collects the items. The extra arrays pay off only when a key costs more than reading a property.",
});
