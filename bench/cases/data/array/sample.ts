import * as toolkit from "es-toolkit";
import { sample } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "sample",
  sizes: [10, 1_000, 10_000],
  unit: "none",
  input: (size) => orders(size),
  millrace: (items) => sample(items, 5),
  native: (items) => {
    const picked = new Set<number>();
    while (picked.size < 5) picked.add(Math.floor(Math.random() * items.length));
    return [...picked].sort((a, b) => a - b).map((index) => items[index]);
  },
  loop: (items) => {
    const picked: number[] = [];
    while (picked.length < 5) {
      const index = Math.floor(Math.random() * items.length);
      if (picked.includes(index)) continue;
      let at = picked.length;
      for (; at > 0 && picked[at - 1]! > index; at--) picked[at] = picked[at - 1]!;
      picked[at] = index;
    }
    return picked.map((index) => items[index]);
  },
  peers: {
    remeda: (items) => R.sample(items, 5),
    "es-toolkit": (items) => toolkit.sampleSize(items, 5),
  },
  comparable: (picked: unknown[]) => new Set(picked).size,
  note: "es-toolkit does not keep the items in their order; the others do.",
});
