import { forEach } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "forEach",
  sizes: [10, 1_000, 10_000],
  input: (size) => orders(size),
  millrace: (items) => {
    let total = 0;
    forEach(items, (order) => {
      total += order.total;
    });
    return total;
  },
  native: (items) => {
    let total = 0;
    items.forEach((order) => {
      total += order.total;
    });
    return total;
  },
  loop: (items) => {
    let total = 0;
    for (const order of items) total += order.total;
    return total;
  },
  peers: {
    remeda: (items) => {
      let total = 0;
      R.forEach(items, (order) => {
        total += order.total;
      });
      return total;
    },
  },
  note: "The loop has no callback. On a few items, checking the arguments and calling the callback take more time than the work itself.",
});
