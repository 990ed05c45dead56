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
  note: "The lens is made once. It walks a list of keys, where the native code names each key in its source.",
});
