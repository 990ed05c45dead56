import { Lens } from "millrace";
import { benchCase } from "../../../case.js";
import { type Order, orders } from "../../../inputs.js";

const firstTag = Lens.path<Order>()("tags", 0);

export default benchCase({
  utility: "Lens.get",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => items.map((item) => Lens.get(item, firstTag)),
  native: (items) => items.map((item) => item.tags[0]),
  note: "A lens is called through code that all lenses share, and walks a list of keys. The native code names each key in its source.",
});
