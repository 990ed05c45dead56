import { Maps } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "Maps.groupBy",
  sizes: [10, 1_000],
  input: (size) => orders(size),
  millrace: (items) => Maps.groupBy(items, (order) => order.customer),
  native: (items) => Map.groupBy(items, (order) => order.customer),
  needs: "Map.groupBy",
  loop: (items) => {
    const groups = new Map();
    for (const order of items) {
      const group = groups.get(order.customer);
      if (group) group.push(order);
      else groups.set(order.customer, [order]);
    }
    return groups;
  },
});
