import * as toolkit from "es-toolkit";
import { shuffle } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "shuffle",
  sizes: [10, 1_000, 10_000],
  input: (size) => numbers(size),
  millrace: (items) => shuffle(items),
  native: (items) => {
    const copy = items.slice();
    for (let i = copy.length - 1; i > 0; i--) {
      const j = Math.floor(Math.random() * (i + 1));
      const moved = copy[i]!;
      copy[i] = copy[j]!;
      copy[j] = moved;
    }
    return copy;
  },
  peers: {
    remeda: (items) => R.shuffle(items),
    "es-toolkit": (items) => toolkit.shuffle(items),
  },
  comparable: (kept: number[]) => kept.toSorted((a, b) => a - b),
});
