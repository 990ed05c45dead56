import { splice } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "splice",
  sizes: [10, 1_000, 10_000],
  input: (size) => numbers(size),
  millrace: (items) => splice(items, 3, 2, [7, 8, 9]),
  native: (items) => items.toSpliced(3, 2, 7, 8, 9),
  peers: {
    remeda: (items) => R.splice(items, 3, 2, [7, 8, 9]),
  },
  note: "`splice` copies the items one by one. An engine can copy them as a block in its own array methods.",
});
