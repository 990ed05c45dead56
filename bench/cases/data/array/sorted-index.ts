import { sortedIndex } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { list, numbers } from "../../../inputs.js";

export default benchCase({
  utility: "sortedIndex",
  sizes: [100, 100_000],
  calls: 100,
  input: (size) =>
    [list(size, (index) => index * 2), numbers(100).map((n) => (n * size) / 50)] as const,
  millrace: ([items, probes]) => probes.map((probe) => sortedIndex(items, probe)),
  native: ([items, probes]) =>
    probes.map((probe) => {
      let low = 0;
      let high = items.length;
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (items[middle]! < probe) low = middle + 1;
        else high = middle;
      }
      return low;
    }),
  peers: {
    remeda: ([items, probes]) => probes.map((probe) => R.sortedIndex(items, probe)),
  },
});
