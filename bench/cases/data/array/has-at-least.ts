import { hasAtLeast } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { list, numbers } from "../../../inputs.js";

export default benchCase({
  utility: "hasAtLeast",
  sizes: [1_000],
  input: (size) => list(size, (index) => numbers(index % 4)),
  millrace: (lists) => lists.filter((items) => hasAtLeast(items, 2)),
  native: (lists) => lists.filter((items) => items.length >= 2),
  peers: {
    remeda: (lists) => lists.filter((items) => R.hasAtLeast(items, 2)),
  },
  note: "The work is one comparison, so checking the count and calling `Array.isArray` take most of the time.",
});
