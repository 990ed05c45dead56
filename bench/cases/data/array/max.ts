import { max } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "max",
  sizes: [10, 1_000, 100_000],
  input: (size) => numbers(size),
  millrace: (items) => max(items),
  native: (items) => items.reduce((most, n) => Math.max(most, n)),
  loop: (items) => {
    let most = items[0]!;
    for (let i = 0; i < items.length; i++) if (items[i]! > most) most = items[i]!;
    return most;
  },
});
