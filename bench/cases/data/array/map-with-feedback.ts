import { mapWithFeedback } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "mapWithFeedback",
  sizes: [10, 1_000, 10_000],
  input: (size) => orders(size),
  millrace: (items) => mapWithFeedback(items, (balance, order) => balance + order.total, 0),
  native: (items) => {
    let balance = 0;
    return items.map((order) => {
      balance += order.total;
      return balance;
    });
  },
  loop: (items) => {
    const balances = new Array<number>(items.length);
    let balance = 0;
    for (let i = 0; i < items.length; i++) {
      balance += items[i]!.total;
      balances[i] = balance;
    }
    return balances;
  },
  peers: {
    remeda: (items) => R.mapWithFeedback(items, (balance, order) => balance + order.total, 0),
  },
});
