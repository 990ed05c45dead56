import { Lens } from "millrace";
import { benchCase } from "../../../case.js";
import { type Order, orders } from "../../../inputs.js";

const firstTag = Lens.path<Order>()("tags", 0);

export default benchCase({
  utility: "Lens.path",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => items.map((item) => firstTag.get(item)),
  native: (items) => items.map((item) => item.tags[0]),
  note: "All lenses share the code that reads a key, so the engine looks each key up at run time. The native code names the key in its source, which is a single memory read.",
});
