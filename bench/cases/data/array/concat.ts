import { concat } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "concat",
  sizes: [10, 1_000, 10_000],
  input: (size) => [numbers(size), numbers(size, 2)] as const,
  millrace: ([items, other]) => concat(items, other),
  native: ([items, other]) => items.concat(other),
  loop: ([items, other]) => {
    const both = new Array<number>(items.length + other.length);
    for (let i = 0; i < items.length; i++) both[i] = items[i]!;
    for (let i = 0; i < other.length; i++) both[items.length + i] = other[i]!;
    return both;
  },
  peers: {
    remeda: ([items, other]) => R.concat(items, other),
  },
});
