import { pipe, Result, Task } from "millrace";
import { expect, expectTypeOf, it, vi } from "vitest";
import { bug, launch, reason, succeeds, tick, useCleanClock } from "./support.js";

useCleanClock();

const stock = (count: number): Task<number, "offline"> => Task.ok(count);

it("keeps a value that passes, and turns one that fails into the error", async () => {
  const inStock = Task.filter((count: number) => count > 0, "sold out");
  expect(await inStock(stock(2))()).toEqual(Result.ok(2));
  expect(await inStock(stock(0))()).toEqual(Result.err("sold out"));
  expectTypeOf(inStock(stock(0))).toEqualTypeOf<Task<number, "offline" | "sold out">>();
});

it("awaits the test, and makes the error from the value", async () => {
  const task = Task.filter(
    stock(0),
    async (count) => count > 0,
    async (count) => ({ count }),
  );
  expect(await task()).toEqual(Result.err({ count: 0 }));
  expectTypeOf(task).toEqualTypeOf<Task<number, "offline" | { readonly count: number }>>();
});

it("passes an Err on without the test", async () => {
  const predicate = vi.fn(() => true);
  expect(await Task.filter(Task.err("offline"), predicate, "no")()).toEqual(Result.err("offline"));
  expect(predicate).not.toHaveBeenCalled();
});

it("types its callbacks in a pipe, and narrows with a type guard", () => {
  const name: Task<string | null, "offline"> = Task.ok("Ada");
  type Narrowed = Task<string, "offline" | "anonymous">;
  expectTypeOf(
    pipe(
      name,
      Task.filter((text) => text !== null, "anonymous"),
    ),
  ).toEqualTypeOf<Narrowed>();
  expectTypeOf(Task.filter(name, (text) => text !== null, "anonymous")).toEqualTypeOf<Narrowed>();
  expectTypeOf(
    pipe(
      stock(1),
      Task.filter(
        (count, { signal }) => count > 0 && !signal.aborted,
        (count) => count + 1,
      ),
    ),
  ).toEqualTypeOf<Task<number, "offline" | number>>();
});

it("lets an exception and an abort through", async () => {
  await expect(Task.filter(stock(1), () => Promise.reject(bug), "no")()).rejects.toBe(bug);
  const run = launch(Task.filter(succeeds(10), () => true, "no"));
  run.abort();
  await tick();
  expect(run.now).toEqual({ thrown: reason });
});

it("refuses bad arguments at once", () => {
  expect(() => Task.filter(4 as never, "no")).toThrow(
    "Task.filter: predicate must be a function, got 4",
  );
  // @ts-expect-error the error is missing
  expect(() => Task.filter(() => true)).toThrow("Task.filter: error must be given");
});
