import { filter, map, pipe } from "millrace";
import { type Order, orders } from "../inputs.js";

const paidTotals = (items: Order[]): number[] =>
  pipe(
    items,
    filter((order) => order.paid),
    map((order) => order.total),
  );

export default {
  sizes: [1_000],
  input: (size: number) => orders(size),
  contenders: { first: paidTotals, second: paidTotals },
};
