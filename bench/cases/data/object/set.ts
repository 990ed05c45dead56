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
  note: "One piece of code in Millrace copies objects of every shape, so it copies key by key. The native spread sees one shape, which the engine copies as a block.",
});
