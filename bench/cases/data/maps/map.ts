import { Maps } from "millrace";
import { benchCase } from "../../../case.js";
import { record } from "../../../inputs.js";

export default benchCase({
  utility: "Maps.map",
  sizes: [10, 1_000],
  input: (size) => new Map(Object.entries(record(size))),
  millrace: (prices) => Maps.map(prices, (n) => n * 2),
  native: (prices) => new Map(prices.entries().map(([key, n]) => [key, n * 2])),
  needs: "Iterator.prototype.map",
  loop: (prices) => {
    const mapped = new Map();
    for (const [key, n] of prices) mapped.set(key, n * 2);
    return mapped;
  },
});
