import { min } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "min",
  sizes: [10, 1_000, 100_000],
  input: (size) => numbers(size),
  millrace: (items) => min(items),
  native: (items) => items.reduce((least, n) => Math.min(least, n)),
  loop: (items) => {
    let least = items[0]!;
    for (let i = 0; i < items.length; i++) if (items[i]! < least) least = items[i]!;
    return least;
  },
});
