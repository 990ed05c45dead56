import { Result, Task } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.share",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: async (ids) => {
    const load = Task.share((id: number) => async () => Result.ok(id * 2));
    const results = await Promise.all(ids.map((id) => load(id % 10)()));
    return results.map((result) => Result.unwrap(result));
  },
  native: (ids) => {
    const flights = new Map<number, Promise<number>>();
    const fetchOne = async (id: number) => id * 2;
    const load = (id: number) => {
      if (!flights.has(id))
        flights.set(
          id,
          fetchOne(id).finally(() => flights.delete(id)),
        );
      return flights.get(id);
    };
    return Promise.all(ids.map((id) => load(id % 10)));
  },
  note: "Only Millrace makes a Task and a promise for each caller, so that each can abort on its own. Native hands all callers the same promise.",
});
