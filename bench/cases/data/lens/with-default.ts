import { Lens } from "millrace";
import { benchCase } from "../../../case.js";
import { type Order, orders } from "../../../inputs.js";

const secondTag = Lens.withDefault(Lens.path<Order>()("tags", 1), "none");

export default benchCase({
  utility: "Lens.withDefault",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => items.map((item) => Lens.get(item, secondTag)),
  native: (items) => items.map((item) => item.tags[1] ?? "none"),
  note: "A lens is called through code that all lenses share, and walks a list of keys. The native code names each key in its source.",
});
