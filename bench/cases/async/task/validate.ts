import { Result, Task } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.validate",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (ids) => {
    const tasks = ids.map((id) => async () => (id % 2 ? Result.err(id) : Result.ok(id)));
    return Task.validate(tasks, { concurrency: 8 })();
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
    const error = results.filter((result) => !result.ok).map((result) => result.error);
    return error.length
      ? { ok: false, error }
      : { ok: true, value: results.map((result) => result.value) };
  },
  note: "Only Millrace gives each call a signal of its own. On some engines, making signals is most of its time.",
});
