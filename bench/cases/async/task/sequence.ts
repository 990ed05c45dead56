import { Result, Task } from "millrace";
import pMap from "p-map";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.sequence",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: async (ids) =>
    Result.unwrap(await Task.sequence(ids.map((id) => async () => id * 2))()),
  native: async (ids) => {
    const values = [];
    for (const job of ids.map((id) => async () => id * 2)) values.push(await job());
    return values;
  },
  peers: {
    "p-map": (ids) => pMap(ids, async (id) => id * 2, { concurrency: 1 }),
  },
  note: "Only Millrace gives each call a signal of its own, and turns each item into a Task, whatever its kind.",
});
