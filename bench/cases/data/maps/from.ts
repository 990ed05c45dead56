import { Maps } from "millrace";
import { benchCase } from "../../../case.js";
import { record } from "../../../inputs.js";

export default benchCase({
  utility: "Maps.from",
  sizes: [10, 1_000],
  input: (size) => record(size),
  millrace: (prices) => Maps.from(prices),
  native: (prices) => new Map(Object.entries(prices)),
  loop: (prices) => {
    const map = new Map();
    for (const key in prices) map.set(key, prices[key]);
    return map;
  },
});
