import { Result, Task } from "millrace";
import pMap from "p-map";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.all",
  title: "concurrency 8",
  sizes: [10, 1_000],
  input: (size) => numbers(size),
  millrace: async (ids) => {
    const tasks = ids.map((id) => async () => Result.ok(id * 2));
    return Result.unwrap(await Task.all(tasks, { concurrency: 8 })());
  },
  native: async (ids) => {
    const load = async (id: number) => id * 2;
    const results = new Array(ids.length);
    let next = 0;
    const work = async () => {
      while (next < ids.length) {
        const index = next++;
        results[index] = await load(ids[index]!);
      }
    };
    await Promise.all(Array.from({ length: 8 }, work));
    return results;
  },
  peers: {
    "p-map": (ids) => pMap(ids, async (id) => id * 2, { concurrency: 8 }),
  },
  note: "Only Millrace gives each call a signal of its own, and aborts the others when one fails. On some engines, making signals is most of its time.",
});
