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
  loop: (items) => {
    const least = items.slice(0, 5).sort((a, b) => a - b);
    const kept = [];
    for (let i = 5; i < items.length; i++) {
      const n = items[i]!;
      kept.push(Math.max(n, least[4]!));
      if (n >= least[4]!) continue;
      let at = 4;
      for (; at > 0 && least[at - 1]! > n; at--) least[at] = least[at - 1]!;
      least[at] = n;
    }
    return kept;
  },
  peers: {
    remeda: (items) => R.dropFirstBy(items, 5, (n) => n),
  },
  comparable: (kept: number[]) => kept.toSorted((a, b) => a - b),
  note: "`dropFirstBy` first stores a key for every item, and then compares through a function that handles any rule. The loop compares two numbers inline, and only the native code puts the kept items in order.",
});
