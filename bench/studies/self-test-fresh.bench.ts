import { type Order, orders } from "../inputs.js";

const sortInPlace = (items: Order[]): Order[] => items.sort((a, b) => a.total - b.total);

export default {
  sizes: [1_000],
  input: (size: number) => orders(size),
  contenders: { first: sortInPlace, second: sortInPlace },
  fresh: true,
};
