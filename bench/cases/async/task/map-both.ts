import { Result, Task } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.mapBoth",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: async (ids) => {
    const load = async (id: number) => (id % 2 ? Result.err("odd") : Result.ok(id));
    let sum = 0;
    for (const id of ids) {
      const result = await Task.mapBoth(() => load(id), {
        ok: (n) => n * 2,
        err: (error) => error.length,
      })();
      sum += result.ok ? result.value : result.error;
    }
    return sum;
  },
  native: async (ids) => {
    const load = async (id: number) => (id % 2 ? { error: "odd" } : { value: id });
    let sum = 0;
    for (const id of ids) {
      const result = await load(id);
      sum += result.value === undefined ? result.error.length : result.value * 2;
    }
    return sum;
  },
  note: "Each call builds a Task and checks its Result. With no real work to wait for, that is all there is to time.",
});
