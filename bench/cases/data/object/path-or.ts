import { pathOr } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "pathOr",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => items.map((item) => pathOr(item, ["tags", 1], "none")),
  native: (items) => items.map((item) => item.tags[1] ?? "none"),
  peers: {
    remeda: (items) => items.map((item) => R.pathOr(item, ["tags", 1], "none")),
  },
  note: "Millrace checks its arguments and reads a key that is known only at run time. The native code names the key in its source, which is a single memory read.",
});
