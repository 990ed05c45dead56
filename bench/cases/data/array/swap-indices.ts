import { swapIndices } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "swapIndices",
  sizes: [10, 1_000, 10_000],
  input: (size) => numbers(size),
  millrace: (items) => swapIndices(items, 1, 8),
  native: (items) => items.with(1, items[8]!).with(8, items[1]!),
  loop: (items) => {
    const copy = items.slice();
    copy[1] = items[8]!;
    copy[8] = items[1]!;
    return copy;
  },
  peers: {
    remeda: (items) => R.swapIndices(items, 1, 8),
  },
});
