import { Result, Stream } from "millrace";
import { benchCase } from "../../../case.js";
import { type Order, orders } from "../../../inputs.js";

export default benchCase({
  utility: "Stream.mapTask",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) =>
    Stream.toArray(
      Stream.mapTask(
        items,
        (order) => async () => (order.paid ? Result.ok(order.total) : Result.err("unpaid")),
        { concurrency: 8 },
      ),
    ),
  native: async (items) => {
    const charge = async (order: Order) =>
      order.paid ? { ok: true, value: order.total } : { ok: false, error: "unpaid" };
    const results = new Array<unknown>(items.length);
    let next = 0;
    const work = async () => {
      while (next < items.length) {
        const index = next++;
        const item = items[index]!;
        const result = await charge(item);
        results[index] = result.ok
          ? result
          : { ok: false, error: { item, index, error: result.error } };
      }
    };
    await Promise.all(Array.from({ length: 8 }, work));
    return results;
  },
  note: "Each Task gets an AbortSignal of its own, and its Result waits in a buffer for its turn. The native pool has no signals, and fills an array.",
});
