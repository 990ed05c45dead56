import { Sets } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Sets.difference",
  sizes: [10, 1_000],
  input: (size) => ({ a: new Set(numbers(size)), b: new Set(numbers(size, 2)) }),
  millrace: ({ a, b }) => Sets.difference(a, b),
  native: ({ a, b }) => a.difference(b),
  needs: "Set.prototype.difference",
  loop: ({ a, b }) => {
    const kept = new Set();
    for (const id of a) if (!b.has(id)) kept.add(id);
    return kept;
  },
});
