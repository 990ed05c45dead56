import { Result, Task } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.race",
  sizes: [3],
  unit: "none",
  input: (size) => numbers(size),
  millrace: async (ids) =>
    Result.unwrap(
      await Task.race(
        ids.map(
          (id): Task<number, never> =>
            async (signal) =>
              Result.ok(signal?.aborted ? 0 : id),
        ),
      )(),
    ),
  native: async (ids) => {
    const load = async (id: number, signal?: AbortSignal) => (signal?.aborted ? 0 : id);
    const controller = new AbortController();
    try {
      return await Promise.race(ids.map((id) => load(id, controller.signal)));
    } finally {
      controller.abort();
    }
  },
  note: "Millrace gives each Task its own signal, so that the winner's is never aborted, and awaits the losers.",
});
