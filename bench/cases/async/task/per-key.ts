import { Result, Task } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.perKey",
  title: "one call at a time for each of 50 keys",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: async (ids) => {
    const perTenant = Task.perKey(() => Task.limit(1));
    const results = await Promise.all(
      ids.map((id) => perTenant(id % 50)(async () => Result.ok(id))()),
    );
    return results.map((result) => Result.unwrap(result));
  },
  native: (ids) => {
    const tails = new Map<number, Promise<unknown>>();
    const inTurn = (key: number, load: () => Promise<number>) => {
      const done = (tails.get(key) ?? Promise.resolve()).then(load);
      const forget = () => tails.get(key) === tail && tails.delete(key);
      const tail: Promise<unknown> = done.then(forget, forget);
      tails.set(key, tail);
      return done;
    };
    return Promise.all(ids.map((id) => inTurn(id % 50, async () => id)));
  },
  note: "The native chain of promises works only for a limit of 1, and a waiting call cannot leave it.",
});
