import { some } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "some",
  sizes: [10, 1_000, 10_000],
  unit: "none",
  input: (size) => orders(size),
  millrace: (items) => some(items, (order) => order.id >= items.length / 2),
  native: (items) => items.some((order) => order.id >= items.length / 2),
  loop: (items) => {
    for (let i = 0; i < items.length; i++) if (items[i]!.id >= items.length / 2) return true;
    return false;
  },
  note: "The loop has no callback. On a few items, checking the arguments and calling the callback take more time than the work itself.",
});
