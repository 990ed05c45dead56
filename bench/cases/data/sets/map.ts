import { Sets } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Sets.map",
  sizes: [10, 1_000],
  input: (size) => new Set(numbers(size)),
  millrace: (ids) => Sets.map(ids, (id) => id * 2),
  native: (ids) => new Set(ids.values().map((id) => id * 2)),
  needs: "Iterator.prototype.map",
  loop: (ids) => {
    const mapped = new Set();
    for (const id of ids) mapped.add(id * 2);
    return mapped;
  },
});
