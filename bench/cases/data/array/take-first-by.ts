import { takeFirstBy } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "takeFirstBy",
  sizes: [10, 1_000, 10_000],
  input: (size) => orders(size),
  millrace: (items) => takeFirstBy(items, 5, (order) => order.total),
  native: (items) => items.toSorted((a, b) => a.total - b.total).slice(0, 5),
  peers: {
    remeda: (items) => R.takeFirstBy(items, 5, (order) => order.total),
  },
  comparable: (kept: { total: number }[]) => kept.map(({ total }) => total).sort((a, b) => a - b),
  note: "Only the native code puts the kept items in order.",
});
