import { set } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "set",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => items.map((item) => set(item, "total", 0)),
  native: (items) => items.map((item) => ({ ...item, total: 0 })),
  peers: {
    remeda: (items) => items.map((item) => R.set(item, "total", 0)),
  },
  note: "Millrace checks its arguments and copies objects of any shape, by keys that are known only at run time. The native code is specialised for one shape.",
});
