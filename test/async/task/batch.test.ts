import DataLoader from "dataloader";
import fc from "fast-check";
import { Result, Task } from "millrace";
import { expect, expectTypeOf, it, vi } from "vitest";
import { bug, launch, nextTurn, reason, tick, useCleanClock, work } from "./support.js";

useCleanClock();

/** Doubles each key but 0, in 10 ms. */
function doubler(options: Task.BatchOptions = { maxWaitMs: 5 }) {
  const loads: number[][] = [];
  const signals: AbortSignal[] = [];
  const load = Task.batch((keys: number[], { signal }) => {
    loads.push(keys);
    signals.push(signal);
    return work(10, Result.ok(new Map(keys.filter(Boolean).map((key) => [key, key * 2]))));
  }, options);
  return { load, loads, signals };
}

it("gathers for maxWaitMs from the first key, and gives undefined for a missing one", async () => {
  const { load, loads } = doubler();
  const runs = [launch(load(1)), launch(load(0))];
  await tick(4);
  runs.push(launch(load(1)), launch(load(2)));
  await tick(1);
  runs.push(launch(load(1)));
  await tick(15);
  expect(loads).toEqual([[1, 0, 2], [1]]);
  expect(runs.map(({ now }) => now)).toEqual([2, undefined, 2, 4, 2].map((n) => Result.ok(n)));
});

it("sends a full batch without waiting, and a key of it only once", async () => {
  const { load, loads } = doubler({ maxSize: 2, maxWaitMs: 1000 });
  for (const key of [1, 2, 1, 3, 2]) launch(load(key));
  await tick();
  expect(loads).toEqual([[1, 2]]);
  await tick(1010);
  expect(loads).toEqual([[1, 2], [3]]);
});

it("by default gathers the calls of one turn of the event loop, however many awaits apart", async () => {
  const { load, loads } = doubler({});
  launch(load(1));
  for (let turn = 0; turn < 100; turn++) await undefined;
  launch(load(2));
  await nextTurn();
  expect(loads).toEqual([[1, 2]]);
  await tick(10);
});

it("fails each caller of a load that fails, throws or gives no Map", async () => {
  const outcomes = (load: () => unknown) =>
    Promise.all([1, 2].map(Task.batch(load as () => never)).map((task) => task().catch(String)));
  expect(await outcomes(() => Task.err("down"))).toEqual(Array(2).fill(Result.err("down")));
  expect(await outcomes(() => Promise.reject(bug))).toEqual(Array(2).fill(String(bug)));
  expect(await outcomes(() => Task.ok([2, 4]))).toEqual(
    Array(2).fill("TypeError: Task.batch: the value of load must be a Map, got an array"),
  );
});

it("sends no key whose callers have all left, and no batch without keys", async () => {
  const { load, loads } = doubler();
  launch(load(9)).abort();
  expect(vi.getTimerCount()).toBe(0);
  const runs = [1, 1, 2, 3].map((key) => launch(load(key)));
  runs[0]!.abort();
  runs[2]!.abort();
  await tick(15);
  expect(loads).toEqual([[1, 3]]);
  const left = { thrown: reason };
  expect(runs.map(({ now }) => now)).toEqual([left, Result.ok(2), left, Result.ok(6)]);
});

it("aborts a load only when its last caller leaves", async () => {
  const { load, signals } = doubler();
  const [first, second] = [launch(load(1)), launch(load(2))];
  await tick(6);
  first.abort();
  await tick();
  expect([first.now, signals[0]!.aborted]).toEqual([{ thrown: reason }, false]);
  second.abort();
  await tick();
  expect([second.now, signals[0]!.reason]).toEqual([{ thrown: reason }, reason]);
});

it.each([false, true])(
  "makes the loads that dataloader makes, with a cache: %s",
  async (cached) => {
    const turns = fc.array(fc.array(fc.nat(15), { maxLength: 25 }), { maxLength: 5 });
    await fc.assert(
      fc.asyncProperty(turns, fc.integer({ min: 1, max: 8 }), async (bursts, maxSize) => {
        const rowOf = (key: number) => (key % 4 === 0 ? undefined : `row ${key}`);
        const [ourLoads, theirLoads]: [number[][], number[][]] = [[], []];
        const batched = Task.batch(
          (keys: number[]) => {
            ourLoads.push(keys);
            const found = keys.filter(rowOf).reverse();
            return Task.ok(new Map(found.map((key) => [key, rowOf(key)])));
          },
          { maxSize },
        );
        const ours = cached ? Task.cache(batched) : batched;
        const theirs = new DataLoader(
          async (keys: readonly number[]) => {
            theirLoads.push([...keys]);
            return keys.map(rowOf);
          },
          { maxBatchSize: maxSize },
        );
        for (const keys of bursts) {
          expect(await Task.all(keys.map((key) => ours(key)))()).toEqual(
            Result.ok(await theirs.loadMany(keys)),
          );
          if (!cached) theirs.clearAll();
        }
        expect(ourLoads).toEqual(theirLoads);
      }),
    );
  },
);

it("infers the key, the value and the error", () => {
  const loadUsers = (ids: readonly string[]) =>
    Task.ok(new Map(ids.map((id) => [id, { id }]))) as Task<Map<string, { id: string }>, "down">;
  const loadUser = Task.cache(Task.batch(loadUsers), { key: (id) => id.toLowerCase() });
  expectTypeOf(loadUser("7")).toEqualTypeOf<Task<{ id: string } | undefined, "down">>();
  // @ts-expect-error: the key is a string
  loadUser(7);
  // @ts-expect-error: a load gives a Map
  Task.batch((ids: string[]) => Task.ok(ids));
});
