import * as toolkit from "es-toolkit";
import { take } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "take",
  sizes: [10, 1_000, 10_000],
  unit: "none",
  input: (size) => orders(size),
  millrace: (items) => take(items, items.length / 2),
  native: (items) => items.slice(0, items.length / 2),
  peers: {
    remeda: (items) => R.take(items, items.length / 2),
    "es-toolkit": (items) => toolkit.take(items, items.length / 2),
  },
});
