import { Maps } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Maps.has",
  sizes: [1_000],
  input: (size) => ({ keys: numbers(size), prices: new Map(numbers(size).map((n) => [n, n * 2])) }),
  millrace: ({ keys, prices }) => keys.map((key) => Maps.has(prices, key)),
  native: ({ keys, prices }) => keys.map((key) => prices.has(key)),
});
