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
  loop: (items) => {
    const wanted = items.length / 2;
    const rest = items.slice();
    for (let low = 0, high = rest.length - 1; low < high; ) {
      const pivot = rest[wanted]!.total;
      let left = low;
      let right = high;
      while (left <= right) {
        while (rest[left]!.total < pivot) left++;
        while (rest[right]!.total > pivot) right--;
        if (left > right) break;
        const moved = rest[left]!;
        rest[left++] = rest[right]!;
        rest[right--] = moved;
      }
      if (right < wanted) low = left;
      if (left > wanted) high = right;
    }
    return rest[wanted]?.total;
  },
  peers: {
    remeda: (items) => R.nthBy(items, items.length / 2, (order) => order.total)?.total,
  },
  note: "`nthBy` first stores a key and an index for every item, and then compares through a function that handles any rule. The loop is a quickselect that compares two numbers inline, and the native code sorts everything.",
});
