import { prop } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "prop",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => items.map((item) => prop(item, "total")),
  native: (items) => items.map((item) => item.total),
  peers: {
    remeda: (items) => items.map((item) => R.prop(item, "total")),
  },
  note: "Millrace checks its arguments and reads a key that is known only at run time. The native code names the key in its source, which is a single memory read.",
});
