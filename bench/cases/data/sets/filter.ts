import { Sets } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Sets.filter",
  sizes: [10, 1_000],
  input: (size) => new Set(numbers(size)),
  millrace: (ids) => Sets.filter(ids, (id) => id % 2 === 0),
  native: (ids) => new Set(ids.values().filter((id) => id % 2 === 0)),
  needs: "Iterator.prototype.filter",
  loop: (ids) => {
    const kept = new Set();
    for (const id of ids) if (id % 2 === 0) kept.add(id);
    return kept;
  },
});
