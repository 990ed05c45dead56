import * as toolkit from "es-toolkit";
import { difference } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { list } from "../../../inputs.js";

export default benchCase({
  utility: "difference",
  sizes: [10, 1_000, 10_000],
  input: (size) => [list(size, (index) => index), list(size, (index) => index * 2)] as const,
  millrace: ([items, other]) => difference(items, other),
  native: ([items, other]) => [...new Set(items).difference(new Set(other))],
  needs: "Set.prototype.difference",
  loop: ([items, other]) => {
    const unwanted = new Set(other);
    return items.filter((item) => !unwanted.has(item));
  },
  peers: {
    remeda: ([items, other]) => R.difference(items, other),
    "es-toolkit": ([items, other]) => toolkit.difference(items, other),
  },
  note: "Millrace and Remeda count copies, so they keep a Map of counts where the others keep a Set.",
});
