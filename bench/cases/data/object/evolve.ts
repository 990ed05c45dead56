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
  note: "One piece of code in Millrace copies objects of every shape, so it copies key by key. The native spread sees one shape, which the engine copies as a block.",
});
