import { pipeAsync, sumBy } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "pipeAsync",
  sizes: [10, 1_000],
  input: (size) => {
    const items = orders(size);
    return async () => ({ items });
  },
  millrace: (load) =>
    pipeAsync(
      load(),
      (page) => page.items,
      sumBy((order) => order.total),
    ),
  native: async (load) => (await load()).items.reduce((sum, order) => sum + order.total, 0),
  note: "On a short input, most of the time goes into making and checking the steps, and `pipeAsync` awaits before each one. On Node, Bun and Deno, a hot `sumBy` runs as a generated loop. In a browser, the engine cannot inline its callback as it does in the native `reduce`.",
});
