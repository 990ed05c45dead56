import { product } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "product",
  sizes: [10, 1_000, 100_000],
  input: (size) => numbers(size).map((n) => 1 + n / size ** 2),
  millrace: (items) => product(items),
  native: (items) => items.reduce((total, n) => total * n, 1),
  loop: (items) => {
    let total = 1;
    for (let i = 0; i < items.length; i++) total *= items[i]!;
    return total;
  },
  peers: {
    remeda: (items) => R.product(items),
  },
  note: "`product` checks its input and the type of each item. With few items, that takes longer than the multiplications.",
});
