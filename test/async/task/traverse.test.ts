import { pipe, Result, Task } from "millrace";
import { expect, expectTypeOf, it } from "vitest";
import { bug, fails, launch, reason, succeeds, tick, useCleanClock } from "./support.js";

useCleanClock();

it("gives the values in the order of the items", async () => {
  const run = launch(Task.traverse([30, 10, 20], (ms, { index }) => succeeds(ms, index)));
  await tick(30);
  expect(run.now).toEqual(Result.ok([0, 1, 2]));
});

it("takes a Result or a promise of one, data first and data last", async () => {
  const size = async (sku: string) => (sku ? Result.ok(sku.length) : Result.err("empty"));
  const task = pipe(
    new Set(["tea", "milk"]),
    Task.traverse((sku) => size(sku), { concurrency: 1 }),
  );
  expect(await task()).toEqual(Result.ok([3, 4]));
  expectTypeOf(task).toEqualTypeOf<Task<number[], "empty">>();
  expectTypeOf(
    pipe(
      ["tea"],
      Task.traverse((sku) => size(sku)),
    ),
  ).toEqualTypeOf<typeof task>();
  expect(await Task.traverse([1], (n) => Result.ok(n + 1))()).toEqual(Result.ok([2]));
  expect(await Task.traverse([], size)()).toEqual(Result.ok([]));
});

it("calls back only when an item's turn comes, and stops at the first Err", async () => {
  const seen: number[] = [];
  const slow = succeeds(100);
  const load = (id: number) => {
    seen.push(id);
    return id === 2 ? fails(10) : slow;
  };
  const task = Task.traverse([1, 2, 3], load, { concurrency: 2 });
  expect(seen).toEqual([]);
  const run = launch(task);
  await tick(10);
  expect(run.now).toEqual(Result.err("busy"));
  expect(seen).toEqual([1, 2]);
  expect(slow.record.signals[0]!.aborted).toBe(true);
});

it("can run again over the items of a generator", async () => {
  const task = Task.traverse([1, 2].values(), (n) => Task.ok(n));
  expect([await task(), await task()]).toEqual([Result.ok([1, 2]), Result.ok([1, 2])]);
});

it("passes an abort to the callback's signal", async () => {
  const slow = succeeds(100);
  const run = launch(Task.traverse([1], (_, { signal }) => slow(signal)));
  run.abort();
  await tick();
  expect(run.now).toEqual({ thrown: reason });
});

it("rejects with what the callback throws, and refuses a plain value", async () => {
  const crash = () => {
    throw bug;
  };
  await expect(Task.traverse([1], crash)()).rejects.toBe(bug);
  // @ts-expect-error a number is no Task or Result
  await expect(Task.traverse([1], (n) => n)()).rejects.toThrow(
    "Task.traverse: the work must be a Task or a Result, got 1",
  );
});

it("refuses bad arguments at once", () => {
  expect(() => Task.traverse(Task.ok, { concurrency: 0 })).toThrow(
    "Task.traverse: concurrency must be at least 1, got 0",
  );
  expect(() => Task.traverse(4 as never, Task.ok)).toThrow(
    /^Task.traverse: items must be .*, got 4/,
  );
  expect(() => Task.traverse([1], 4 as never)).toThrow(
    "Task.traverse: callback must be a function",
  );
});
