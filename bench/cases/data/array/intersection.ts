import * as toolkit from "es-toolkit";
import { intersection } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { list } from "../../../inputs.js";

export default benchCase({
  utility: "intersection",
  sizes: [10, 1_000, 10_000],
  input: (size) => [list(size, (index) => index), list(size, (index) => index * 2)] as const,
  millrace: ([items, other]) => intersection(items, other),
  native: ([items, other]) => [...new Set(items).intersection(new Set(other))],
  needs: "Set.prototype.intersection",
  loop: ([items, other]) => {
    const wanted = new Set(other);
    return items.filter((item) => wanted.has(item));
  },
  peers: {
    remeda: ([items, other]) => R.intersection(items, other),
    "es-toolkit": ([items, other]) => toolkit.intersection(items, other),
  },
  note: "Millrace and Remeda count copies, so they keep a Map of counts where the others keep a Set.",
});
