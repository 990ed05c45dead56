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
  note: "All lenses share the code that copies an object, so it sees every shape and copies key by key. The native spread sees one shape, which the engine copies as a block.",
});
