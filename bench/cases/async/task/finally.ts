import { Result, Task } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.finally",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: async (ids) => {
    let sum = 0;
    for (const id of ids) {
      await Task.finally(
        async () => Result.ok(id),
        () => sum++,
      )();
    }
    return sum;
  },
  native: async (ids) => {
    const load = async (id: number) => id;
    let sum = 0;
    for (const id of ids) {
      await load(id).finally(() => sum++);
    }
    return sum;
  },
  loop: async (ids) => {
    const load = async (id: number) => id;
    let sum = 0;
    for (const id of ids) {
      try {
        await load(id);
      } finally {
        sum++;
      }
    }
    return sum;
  },
  note: "Each call builds a Task, checks its Result and awaits the cleanup. With no real work to wait for, that is all there is to time.",
});
