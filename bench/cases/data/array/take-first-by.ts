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
  loop: (items) => {
    const kept: typeof items = [];
    for (const order of items) {
      if (kept.length === 5 && order.total >= kept[4]!.total) continue;
      let at = Math.min(kept.length, 4);
      for (; at > 0 && kept[at - 1]!.total > order.total; at--) kept[at] = kept[at - 1]!;
      kept[at] = order;
    }
    return kept;
  },
  peers: {
    remeda: (items) => R.takeFirstBy(items, 5, (order) => order.total),
  },
  comparable: (kept: { total: number }[]) => kept.map(({ total }) => total).sort((a, b) => a - b),
  note: "`takeFirstBy` first stores a key for every item, and then compares through a function that handles any rule. The loop compares two numbers inline; it and the native code also put the kept items in order.",
});
