import { setPath } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "setPath",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => items.map((item) => setPath(item, ["tags", 0], "sale")),
  native: (items) => items.map((item) => ({ ...item, tags: item.tags.with(0, "sale") })),
  loop: (items) =>
    items.map((item) => {
      const tags = item.tags.slice();
      tags[0] = "sale";
      return { ...item, tags };
    }),
  peers: {
    remeda: (items) => items.map((item) => R.setPath(item, ["tags", 0], "sale")),
  },
  note: "One piece of code in Millrace copies objects of every shape, so it copies key by key. The native spread sees one shape, which the engine copies as a block.",
});
