import * as toolkit from "es-toolkit";
import { differenceWith } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "differenceWith",
  sizes: [10, 300],
  input: (size) => [numbers(size), numbers(size, 2)] as const,
  millrace: ([items, other]) => differenceWith(items, other, (a, b) => a === b),
  native: ([items, other]) => items.filter((a) => !other.some((b) => a === b)),
  loop: ([items, other]) => {
    const kept = [];
    for (const item of items) {
      let at = 0;
      while (at < other.length && other[at] !== item) at++;
      if (at === other.length) kept.push(item);
    }
    return kept;
  },
  peers: {
    remeda: ([items, other]) => R.differenceWith(items, other, (a, b) => a === b),
    "es-toolkit": ([items, other]) => toolkit.differenceWith(items, other, (a, b) => a === b),
  },
  note: "`differenceWith` calls the callback for each pair of items. Where the engine does not inline it, that call costs far more than the comparison.",
});
