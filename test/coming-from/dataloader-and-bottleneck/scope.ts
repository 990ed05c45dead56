import { Task } from "millrace";
import { vi } from "vitest";
import { service } from "../pairs/service.js";

const MISSING = 404;
const LONGEST_RUN_MS = 10_000;

/** The slow service, with a bulk query in the form that each side wants, and the start times. */
export function scope() {
  // A reservoir and a Group each keep an interval for ever, so the fake clock would never run out.
  setTimeout(() => vi.clearAllTimers(), LONGEST_RUN_MS);

  const state = service();
  const begin = Date.now();
  const queries: number[][] = [];
  const startTimes: number[] = [];

  const query = async (keys: readonly number[]) => {
    queries.push([...keys]);
    if (keys.some((key) => key < 0)) throw new Error("query failed");
    return new Map(keys.filter((key) => key !== MISSING).map((key) => [key, key * 2]));
  };
  const timed =
    <Args extends unknown[], Out>(work: (...args: Args) => Out) =>
    (...args: Args) => {
      // Rounded down, because Bottleneck's own timers add a few milliseconds to each start.
      startTimes.push(Math.floor((Date.now() - begin) / 100) * 100);
      return work(...args);
    };
  const { load, loadTask } = state;

  return Object.assign(state, {
    queries,
    startTimes,
    load: timed(load),
    loadTask: (id: number) => timed(loadTask(id)),
    sleep: (ms: number) => new Promise((resolve) => setTimeout(resolve, ms)),
    findArray: async (keys: readonly number[]) => {
      const found = await query(keys);
      return keys.map((key) => found.get(key));
    },
    findMap: (keys: number[]) =>
      Task.try(
        () => query(keys),
        (error) => error,
      ),
  });
}
