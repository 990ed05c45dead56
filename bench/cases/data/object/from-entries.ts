import { fromEntries } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { record } from "../../../inputs.js";

export default benchCase({
  utility: "fromEntries",
  sizes: [10, 1_000],
  input: (size) => Object.entries(record(size)),
  millrace: (pairs) => fromEntries(pairs),
  native: (pairs) => Object.fromEntries(pairs),
  loop: (pairs) => {
    const result: Record<string, number> = {};
    for (const [key, value] of pairs) result[key] = value;
    return result;
  },
  peers: {
    remeda: (pairs) => R.fromEntries(pairs),
  },
});
