import { Sets } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Sets.intersection",
  sizes: [10, 1_000],
  input: (size) => ({ a: new Set(numbers(size)), b: new Set(numbers(size, 2)) }),
  millrace: ({ a, b }) => Sets.intersection(a, b),
  native: ({ a, b }) => a.intersection(b),
  needs: "Set.prototype.intersection",
  loop: ({ a, b }) => {
    const kept = new Set();
    for (const id of a) if (b.has(id)) kept.add(id);
    return kept;
  },
});
