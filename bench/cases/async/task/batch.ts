import DataLoader from "dataloader";
import { Result, Task } from "millrace";
import { benchCase } from "../../../case.js";

export default benchCase({
  utility: "Task.batch",
  sizes: [10, 1_000],
  input: (size) => Array.from({ length: size }, (_, id) => id),
  millrace: async (ids) => {
    const load = Task.batch(
      async (keys: number[]) => Result.ok(new Map(keys.map((key) => [key, key * 2]))),
      { maxSize: 100 },
    );
    const results = await Promise.all(ids.map((id) => load(id)()));
    return results.map((result) => Result.unwrap(result));
  },
  native: (ids) => {
    const loadMany = async (keys: number[]) => new Map(keys.map((key) => [key, key * 2]));
    let open: { keys: Set<number>; loaded: Promise<Map<number, number>> } | undefined;
    const load = async (id: number) => {
      if (!open || open.keys.size === 100) {
        const keys = new Set<number>();
        const send = () => {
          open = undefined;
          return loadMany([...keys]);
        };
        open = { keys, loaded: Promise.resolve().then(send) };
      }
      open.keys.add(id);
      return (await open.loaded).get(id);
    };
    return Promise.all(ids.map(load));
  },
  peers: {
    dataloader: (ids) => {
      const loadMany = async (keys: readonly number[]) => {
        const rows = new Map(keys.map((key) => [key, key * 2]));
        return keys.map((key) => rows.get(key));
      };
      const loader = new DataLoader(loadMany, { maxBatchSize: 100 });
      return Promise.all(ids.map((id) => loader.load(id)));
    },
  },
  note: "Only Millrace makes a Task and a Result for each key, and a signal for each load. A batch that is not full waits for the next turn of the event loop, and the others send theirs sooner.",
});
