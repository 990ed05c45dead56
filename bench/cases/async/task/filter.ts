import { Result, Task } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.filter",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: async (ids) => {
    let sum = 0;
    for (const id of ids) {
      const result = await Task.filter(
        async () => Result.ok(id),
        (n) => n % 2 === 0,
        "odd",
      )();
      if (result.ok) sum += result.value;
    }
    return sum;
  },
  native: async (ids) => {
    const load = async (id: number) => id;
    let sum = 0;
    for (const id of ids) {
      const value = await load(id);
      if (value % 2 === 0) sum += value;
    }
    return sum;
  },
  note: "Each call builds a Task and checks its Result. With no real work to wait for, that is all there is to time.",
});
