import * as toolkit from "es-toolkit";
import { dropLast } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "dropLast",
  sizes: [10, 1_000, 10_000],
  unit: "none",
  input: (size) => orders(size),
  millrace: (items) => dropLast(items, items.length / 2),
  native: (items) => items.slice(0, -items.length / 2),
  peers: {
    remeda: (items) => R.dropLast(items, items.length / 2),
    "es-toolkit": (items) => toolkit.dropRight(items, items.length / 2),
  },
});
