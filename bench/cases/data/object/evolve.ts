import { evolve } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "evolve",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) =>
    items.map((item) => evolve(item, { total: (total) => total * 2, id: String })),
  native: (items) => items.map((item) => ({ ...item, total: item.total * 2, id: String(item.id) })),
  peers: {
    remeda: (items) =>
      items.map((item) => R.evolve(item, { total: (total) => total * 2, id: String })),
  },
  note: "Millrace checks its arguments and copies objects of any shape, by keys that are known only at run time. The native code is specialised for one shape.",
});
