import { isSuperset } from "millrace";
import { benchCase } from "../../../case.js";
import { list, numbers } from "../../../inputs.js";

export default benchCase({
  utility: "isSuperset",
  sizes: [10, 1_000, 10_000],
  input: (size) => [list(size, (index) => index), numbers(size)] as const,
  millrace: ([whole, part]) => isSuperset(whole, part),
  native: ([whole, part]) => new Set(whole).isSupersetOf(new Set(part)),
  needs: "Set.prototype.isSupersetOf",
  loop: ([whole, part]) => {
    const members = new Set(whole);
    return part.every((item) => members.has(item));
  },
});
