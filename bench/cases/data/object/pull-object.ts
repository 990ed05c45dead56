import { pullObject } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "pullObject",
  sizes: [10, 1_000],
  input: (size) => orders(size),
  millrace: (items) =>
    pullObject(
      items,
      (order) => order.customer,
      (order) => order.total,
    ),
  native: (items) => {
    const result: Record<string, number> = {};
    for (const order of items) result[order.customer] = order.total;
    return result;
  },
  peers: {
    remeda: (items) =>
      R.pullObject(
        items,
        (order) => order.customer,
        (order) => order.total,
      ),
  },
  note: "`pullObject` calls two callbacks for each item, and guards each key against `__proto__`. The native loop reads two fields inline.",
});
