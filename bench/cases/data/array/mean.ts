import * as toolkit from "es-toolkit";
import { mean } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "mean",
  sizes: [10, 1_000, 100_000],
  input: (size) => numbers(size),
  millrace: (items) => mean(items),
  native: (items) => items.reduce((total, n) => total + n, 0) / items.length,
  loop: (items) => {
    let total = 0;
    for (let i = 0; i < items.length; i++) total += items[i]!;
    return total / items.length;
  },
  peers: {
    remeda: (items) => R.mean(items),
    "es-toolkit": (items) => toolkit.mean(items),
  },
});
