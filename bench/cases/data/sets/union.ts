import { Sets } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Sets.union",
  sizes: [10, 1_000],
  input: (size) => ({ a: new Set(numbers(size)), b: new Set(numbers(size, 2)) }),
  millrace: ({ a, b }) => Sets.union(a, b),
  native: ({ a, b }) => a.union(b),
  needs: "Set.prototype.union",
  loop: ({ a, b }) => {
    const joined = new Set(a);
    for (const id of b) joined.add(id);
    return joined;
  },
});
