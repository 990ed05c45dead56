import { sortedLastIndexBy } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "sortedLastIndexBy",
  sizes: [100, 10_000],
  calls: 100,
  input: (size) =>
    [
      orders(size),
      orders(100).map((order) => ({ ...order, id: (order.id * size) / 100 })),
    ] as const,
  millrace: ([items, probes]) =>
    probes.map((probe) => sortedLastIndexBy(items, probe, (order) => order.id)),
  native: ([items, probes]) =>
    probes.map((probe) => {
      let low = 0;
      let high = items.length;
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (items[middle]!.id <= probe.id) low = middle + 1;
        else high = middle;
      }
      return low;
    }),
  peers: {
    remeda: ([items, probes]) =>
      probes.map((probe) => R.sortedLastIndexBy(items, probe, (order) => order.id)),
  },
  note: "Millrace gets a key from the callback at each step of the search, and checks it for a missing value. The native loop compares two numbers inline.",
});
