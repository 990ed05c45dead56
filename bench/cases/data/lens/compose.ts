import { Lens } from "millrace";
import { benchCase } from "../../../case.js";
import { type Order, orders } from "../../../inputs.js";

const firstTag = Lens.compose(Lens.path<Order>()("tags"), Lens.path<string[]>()(0));

export default benchCase({
  utility: "Lens.compose",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => items.map((item) => Lens.set(item, firstTag, "sale")),
  native: (items) => items.map((item) => ({ ...item, tags: item.tags.with(0, "sale") })),
  loop: (items) =>
    items.map((item) => {
      const tags = item.tags.slice();
      tags[0] = "sale";
      return { ...item, tags };
    }),
  note: "All lenses share the code that copies an object, so it sees every shape and copies key by key. The native spread sees one shape, which the engine copies as a block.",
});
