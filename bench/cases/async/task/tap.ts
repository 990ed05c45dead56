import { Result, Task } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.tap",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: async (ids) => {
    let sum = 0;
    for (const id of ids) {
      await Task.tap(
        async () => Result.ok(id),
        (n) => {
          sum += n;
        },
      )();
    }
    return sum;
  },
  native: async (ids) => {
    const load = async (id: number) => id;
    let sum = 0;
    for (const id of ids) {
      await load(id).then((n) => {
        sum += n;
        return n;
      });
    }
    return sum;
  },
  loop: async (ids) => {
    const load = async (id: number) => id;
    let sum = 0;
    for (const id of ids) sum += await load(id);
    return sum;
  },
  note: "Each call builds a Task and checks its Result. With no real work to wait for, that is all there is to time.",
});
