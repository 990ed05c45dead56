import { groupByProp } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "groupByProp",
  sizes: [10, 1_000, 10_000],
  input: (size) => orders(size),
  millrace: (items) => groupByProp(items, "region"),
  native: (items) => Object.groupBy(items, (order) => order.region),
  needs: "Object.groupBy",
  loop: (items) => {
    const groups: Record<string, typeof items> = {};
    for (const order of items) {
      const group = groups[order.region];
      if (group) group.push(order);
      else groups[order.region] = [order];
    }
    return groups;
  },
  peers: {
    remeda: (items) => R.groupByProp(items, "region"),
  },
});
