import { NonEmpty } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "NonEmpty.reduce",
  sizes: [10, 1_000],
  input: (size) => numbers(size) as NonEmpty<number>,
  millrace: (values) => NonEmpty.reduce(values, (sum, n) => sum + n),
  native: (values) => values.reduce((sum, n) => sum + n),
  loop: (values) => {
    let sum = values[0];
    for (let i = 1; i < values.length; i++) sum += values[i]!;
    return sum;
  },
  note: "The loop has no callback. Firefox does not inline the callback of a direct call, so Millrace pays for a call on each item. On a few items, checking the arguments also takes time.",
});
