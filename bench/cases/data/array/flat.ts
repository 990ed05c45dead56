import * as toolkit from "es-toolkit";
import { flat } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { list } from "../../../inputs.js";

export default benchCase({
  utility: "flat",
  sizes: [10, 1_000, 10_000],
  input: (size) => list(size, (index) => [index, index + 1, index + 2]),
  millrace: (rows) => flat(rows),
  native: (rows) => rows.flat(),
  loop: (rows) => {
    const out = [];
    for (const row of rows) for (const n of row) out.push(n);
    return out;
  },
  peers: {
    remeda: (rows) => R.flat(rows),
    "es-toolkit": (rows) => toolkit.flatten(rows),
  },
});
