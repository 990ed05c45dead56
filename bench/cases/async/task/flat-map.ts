import { Result, Task } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.flatMap",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: async (ids) => {
    let sum = 0;
    for (const id of ids)
      sum += Result.unwrap(
        await Task.flatMap(
          async () => Result.ok(id),
          async (n) => Result.ok(n * 2),
        )(),
      );
    return sum;
  },
  native: async (ids) => {
    const load = async (id: number) => id;
    let sum = 0;
    for (const id of ids) sum += await load(id).then(async (n) => n * 2);
    return sum;
  },
  loop: async (ids) => {
    const load = async (id: number) => id;
    const double = async (n: number) => n * 2;
    let sum = 0;
    for (const id of ids) sum += await double(await load(id));
    return sum;
  },
  note: "Each call builds a Task and checks its Result. With no real work to wait for, that is all there is to time.",
});
