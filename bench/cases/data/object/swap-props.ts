import { swapProps } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "swapProps",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => items.map((item) => swapProps(item, "id", "total")),
  native: (items) => items.map((item) => ({ ...item, id: item.total, total: item.id })),
  peers: {
    remeda: (items) => items.map((item) => R.swapProps(item, "id", "total")),
  },
  note: "One piece of code in Millrace copies objects of every shape, so it copies key by key. The native spread sees one shape, which the engine copies as a block.",
});
