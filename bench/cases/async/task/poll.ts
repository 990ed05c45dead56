import { Result, Task } from "millrace";
import { benchCase } from "../../../case.js";

export default benchCase({
  utility: "Task.poll",
  title: "with no interval",
  sizes: [1_000],
  input: (size) => size,
  millrace: async (attempts) => {
    let count = 0;
    const task = Task.poll(async () => Result.ok(++count), {
      until: (n) => n === attempts,
      attempts,
      intervalMs: 0,
    });
    return Result.unwrap(await task());
  },
  native: async (attempts) => {
    let count = 0;
    const load = async () => ++count;
    for (let i = 0; i < attempts; i++) {
      const n = await load();
      if (n === attempts) return n;
    }
    throw new Error("gave up");
  },
  note: "Each attempt also checks the signal and the Result, and allows for a condition that is async.",
});
