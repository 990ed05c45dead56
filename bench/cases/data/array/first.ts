import * as toolkit from "es-toolkit";
import { first } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "first",
  sizes: [10],
  unit: "none",
  input: (size) => orders(size),
  millrace: (items) => first(items),
  native: (items) => items[0],
  peers: {
    remeda: (items) => R.first(items),
    "es-toolkit": (items) => toolkit.head(items),
  },
});
