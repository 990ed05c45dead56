import { Result, Task } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.gen",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: async (ids) => {
    const load = async (id: number) => Result.ok(id);
    const total = (id: number) =>
      Task.gen(function* (bind) {
        return Result.ok((yield* bind(load(id))) + (yield* bind(load(id + 1))));
      });
    let sum = 0;
    for (const id of ids) sum += Result.unwrap(await total(id)());
    return sum;
  },
  native: async (ids) => {
    const load = async (id: number) => id;
    const total = async (id: number) => (await load(id)) + (await load(id + 1));
    let sum = 0;
    for (const id of ids) sum += await total(id);
    return sum;
  },
  note: "Each call makes a new generator function, and each bind a further generator, which engines are slow to do. A native await is one step of the engine.",
});
