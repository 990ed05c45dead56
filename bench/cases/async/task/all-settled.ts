import { Result, Task } from "millrace";
import pMap from "p-map";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.allSettled",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: async (ids) => {
    const tasks = ids.map((id) => async () => (id % 2 ? Result.err(id) : Result.ok(id)));
    return Result.unwrap(await Task.allSettled(tasks, { concurrency: 8 })());
  },
  native: async (ids) => {
    const load = async (id: number) =>
      id % 2 ? { ok: false, error: id } : { ok: true, value: id };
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
    "p-map": (ids) =>
      pMap(ids, async (id) => (id % 2 ? { ok: false, error: id } : { ok: true, value: id }), {
        concurrency: 8,
      }),
  },
  note: "Only Millrace gives each call a signal of its own. On some engines, making signals is most of its time.",
});
