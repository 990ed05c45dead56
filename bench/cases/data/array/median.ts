import * as toolkit from "es-toolkit";
import { median } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "median",
  sizes: [10, 1_000, 10_000],
  input: (size) => numbers(size),
  millrace: (items) => median(items),
  native: (items) => {
    const sorted = items.toSorted((a, b) => a - b);
    const middle = sorted.length >> 1;
    return sorted.length % 2 ? sorted[middle] : (sorted[middle - 1]! + sorted[middle]!) / 2;
  },
  loop: (items) => {
    const sorted = new Float64Array(items.length);
    for (let i = 0; i < items.length; i++) sorted[i] = items[i]!;
    sorted.sort();
    const middle = sorted.length >> 1;
    return sorted.length % 2 ? sorted[middle] : (sorted[middle - 1]! + sorted[middle]!) / 2;
  },
  peers: {
    remeda: (items) => R.median(items),
    "es-toolkit": (items) => toolkit.median(items),
  },
});
