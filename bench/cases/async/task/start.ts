import { Result, Task } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.start",
  sizes: [100],
  input: (size) => numbers(size),
  millrace: async (ids) => {
    let sum = 0;
    for (const id of ids)
      sum += Result.unwrap(
        await Task.start(async (signal) => Result.ok(signal?.aborted ? 0 : id)).result,
      );
    return sum;
  },
  native: async (ids) => {
    const load = async (id: number, signal?: AbortSignal) => (signal?.aborted ? 0 : id);
    let sum = 0;
    for (const id of ids) sum += await load(id, new AbortController().signal);
    return sum;
  },
  note: "Both make a signal for each call. Millrace also makes a handle, checks the Result, and notes when the Task has settled.",
});
