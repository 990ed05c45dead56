import { pipe, Result, Task } from "millrace";
import { expect, expectTypeOf, it } from "vitest";
import { bug } from "./support.js";

const price = (sku: string): Task<number, { status: number }> =>
  sku === "tea" ? Task.ok(4) : Task.err({ status: 404 });

it("changes whichever side there is, and awaits the handler", async () => {
  const label = (sku: string) =>
    pipe(
      price(sku),
      Task.mapBoth({ ok: async (net) => net.toFixed(1), err: async (error) => error.status }),
    );
  expect(await label("tea")()).toEqual(Result.ok("4.0"));
  expect(await label("gold")()).toEqual(Result.err(404));
  expectTypeOf(label("tea")).toEqualTypeOf<Task<string, number>>();
});

it("works data first, and gives its handlers the signal", async () => {
  const { signal } = new AbortController();
  const task = Task.mapBoth(price("tea"), {
    ok: (_, call) => call.signal === signal,
    err: () => "gone",
  });
  expect(await task(signal)).toEqual(Result.ok(true));
  expectTypeOf(task).toEqualTypeOf<Task<boolean, "gone">>();
});

it("does not give an exception of one handler to the other", async () => {
  const task = Task.mapBoth(price("tea"), { ok: () => Promise.reject(bug), err: String });
  await expect(task()).rejects.toBe(bug);
});

it("refuses a missing handler at once", () => {
  // @ts-expect-error `err` is missing
  expect(() => Task.mapBoth({ ok: String })).toThrow(
    "Task.mapBoth: handlers.err must be a function, got undefined",
  );
});
