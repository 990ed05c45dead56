import { dropFirstBy } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "dropFirstBy",
  sizes: [10, 1_000, 10_000],
  input: (size) => numbers(size),
  millrace: (items) => dropFirstBy(items, 5, (n) => n),
  native: (items) => items.toSorted((a, b) => a - b).slice(5),
  peers: {
    remeda: (items) => R.dropFirstBy(items, 5, (n) => n),
  },
  comparable: (kept: number[]) => kept.toSorted((a, b) => a - b),
  note: "Only the native code puts the kept items in order.",
});
