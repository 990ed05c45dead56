import * as toolkit from "es-toolkit";
import { sum } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "sum",
  sizes: [10, 1_000, 100_000],
  input: (size) => numbers(size),
  millrace: (items) => sum(items),
  native: (items) => items.reduce((total, n) => total + n, 0),
  loop: (items) => {
    let total = 0;
    for (let i = 0; i < items.length; i++) total += items[i]!;
    return total;
  },
  peers: {
    remeda: (items) => R.sum(items),
    "es-toolkit": (items) => toolkit.sum(items),
  },
});
