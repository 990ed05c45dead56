import { every } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "every",
  sizes: [10, 1_000, 10_000],
  input: (size) => orders(size),
  millrace: (items) => every(items, (order) => order.total < 500),
  native: (items) => items.every((order) => order.total < 500),
  loop: (items) => {
    for (let i = 0; i < items.length; i++) if (!(items[i]!.total < 500)) return false;
    return true;
  },
  note: "The loop has no callback. On a few items, checking the arguments and calling the callback take more time than the work itself.",
});
