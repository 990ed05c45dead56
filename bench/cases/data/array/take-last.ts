import * as toolkit from "es-toolkit";
import { takeLast } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "takeLast",
  sizes: [10, 1_000, 10_000],
  unit: "none",
  input: (size) => orders(size),
  millrace: (items) => takeLast(items, items.length / 2),
  native: (items) => items.slice(-items.length / 2),
  peers: {
    remeda: (items) => R.takeLast(items, items.length / 2),
    "es-toolkit": (items) => toolkit.takeRight(items, items.length / 2),
  },
});
