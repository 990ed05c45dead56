import * as toolkit from "es-toolkit";
import { groupBy } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "groupBy",
  headline: true,
  sizes: [10, 1_000, 10_000],
  input: (size) => orders(size),
  millrace: (items) => groupBy(items, (order) => order.region),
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
    remeda: (items) => R.groupBy(items, (order) => order.region),
    "es-toolkit": (items) => toolkit.groupBy(items, (order) => order.region),
  },
});
