import { Maps } from "millrace";
import { benchCase } from "../../../case.js";
import { record } from "../../../inputs.js";

export default benchCase({
  utility: "Maps.filter",
  sizes: [10, 1_000],
  input: (size) => new Map(Object.entries(record(size))),
  millrace: (prices) => Maps.filter(prices, (n) => n % 2 === 0),
  native: (prices) => new Map(prices.entries().filter(([, n]) => n % 2 === 0)),
  needs: "Iterator.prototype.filter",
  loop: (prices) => {
    const kept = new Map();
    for (const [key, n] of prices) if (n % 2 === 0) kept.set(key, n);
    return kept;
  },
});
