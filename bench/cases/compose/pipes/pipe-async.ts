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
  note: "`sumBy` runs as a step here, so the engine cannot inline its callback as it does in the native `reduce`. `pipeAsync` also checks its steps on each call.",
});
