import { nthBy } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "nthBy",
  sizes: [10, 1_000, 10_000],
  input: (size) => orders(size),
  millrace: (items) => nthBy(items, items.length / 2, (order) => order.total)?.total,
  native: (items) => items.toSorted((a, b) => a.total - b.total)[items.length / 2]?.total,
  peers: {
    remeda: (items) => R.nthBy(items, items.length / 2, (order) => order.total)?.total,
  },
});
