import { Lens } from "millrace";
import { benchCase } from "../../../case.js";
import { type Order, orders } from "../../../inputs.js";

const total = Lens.path<Order>()("total");

export default benchCase({
  utility: "Lens.modify",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => items.map((item) => Lens.modify(item, total, (value) => value + 5)),
  native: (items) => items.map((item) => ({ ...item, total: item.total + 5 })),
  note: "A lens is called through code that all lenses share, and walks a list of keys. The native code names each key in its source.",
});
