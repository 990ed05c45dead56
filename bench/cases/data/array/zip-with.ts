import * as toolkit from "es-toolkit";
import { zipWith } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "zipWith",
  sizes: [10, 1_000, 10_000],
  input: (size) => [numbers(size), numbers(size, 2)] as const,
  millrace: ([items, other]) => zipWith(items, other, (a, b) => a * b),
  native: ([items, other]) => items.map((a, index) => a * other[index]!),
  loop: ([items, other]) => {
    const products = new Array<number>(items.length);
    for (let i = 0; i < items.length; i++) products[i] = items[i]! * other[i]!;
    return products;
  },
  peers: {
    remeda: ([items, other]) => R.zipWith(items, other, (a, b) => a * b),
    "es-toolkit": ([items, other]) => toolkit.zipWith(items, other, (a, b) => a * b),
  },
});
