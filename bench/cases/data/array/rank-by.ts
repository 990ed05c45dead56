import { rankBy } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "rankBy",
  sizes: [10, 1_000, 10_000],
  input: (size) => orders(size),
  millrace: (items) => rankBy(items, items[0]!, (order) => order.total),
  native: (items) => {
    const { total } = items[0]!;
    let rank = 0;
    for (const order of items) if (order.total < total) rank++;
    return rank;
  },
  peers: {
    remeda: (items) => R.rankBy(items, items[0]!, (order) => order.total),
  },
  note: "`rankBy` gets each key from a callback and checks it for a missing value. The native loop compares two numbers inline.",
});
