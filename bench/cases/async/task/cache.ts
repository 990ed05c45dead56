import DataLoader from "dataloader";
import { Result, Task } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.cache",
  title: "ten keys, asked for again and again",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: async (ids) => {
    const load = Task.cache((id: number) => async () => Result.ok(id * 2));
    let sum = 0;
    for (const id of ids) sum += Result.unwrap(await load(id % 10)());
    return sum;
  },
  native: async (ids) => {
    const kept = new Map<number, Promise<number>>();
    const fetchOne = async (id: number) => id * 2;
    const load = (id: number) => {
      if (!kept.has(id)) {
        const loading = fetchOne(id);
        loading.catch(() => kept.delete(id));
        kept.set(id, loading);
      }
      return kept.get(id)!;
    };
    let sum = 0;
    for (const id of ids) sum += await load(id % 10);
    return sum;
  },
  peers: {
    dataloader: async (ids) => {
      const loader = new DataLoader(async (keys: readonly number[]) => keys.map((key) => key * 2), {
        // In a browser its default is a timer, and each of these calls would wait 4 ms for it.
        batchScheduleFn: (dispatch) => queueMicrotask(dispatch),
      });
      let sum = 0;
      for (const id of ids) sum += await loader.load(id % 10);
      return sum;
    },
  },
  note: "Only Millrace bounds its size, for which it tracks the order of use. dataloader answers even a kept key only with its next batch.",
});
