import * as toolkit from "es-toolkit";
import { isSubset } from "millrace";
import { benchCase } from "../../../case.js";
import { list, numbers } from "../../../inputs.js";

export default benchCase({
  utility: "isSubset",
  sizes: [10, 1_000, 10_000],
  input: (size) => [numbers(size), list(size, (index) => index)] as const,
  millrace: ([part, whole]) => isSubset(part, whole),
  native: ([part, whole]) => new Set(part).isSubsetOf(new Set(whole)),
  needs: "Set.prototype.isSubsetOf",
  loop: ([part, whole]) => {
    const members = new Set(whole);
    return part.every((item) => members.has(item));
  },
  peers: {
    "es-toolkit": ([part, whole]) => toolkit.isSubset(whole, part),
  },
});
