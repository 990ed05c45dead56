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
  note: "All lenses share the code that reads a key, so the engine looks each key up at run time. The native code names the key in its source, which is a single memory read.",
});
