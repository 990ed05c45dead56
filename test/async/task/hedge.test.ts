import { HttpError, pipe, Result, Task } from "millrace";
import { expect, expectTypeOf, it, vi } from "vitest";
import { bug, fails, launch, reason, succeeds, tick, useCleanClock, work } from "./support.js";

useCleanClock();

const deaf = (ms: number, value: string) => work(ms, Result.ok(value), { deaf: true });

it("starts no second attempt when the first is quick", async () => {
  const task = succeeds(99);
  const run = launch(Task.hedge(task, { afterMs: 100 }));
  await tick(99);
  expect([run.now, vi.getTimerCount(), task.record.starts]).toEqual([Result.ok("done"), 0, [0]]);
});

it("starts an attempt every afterMs, and aborts all but the winner", async () => {
  const task = succeeds(350);
  const run = launch(pipe(task, Task.hedge({ afterMs: 100, attempts: 3 })));
  await tick(350);
  run.abort();
  expect([run.now, task.record.starts]).toEqual([Result.ok("done"), [0, 100, 200]]);
  expect(task.record.signals.map(({ aborted }) => aborted)).toEqual([false, true, true]);
});

it("starts the next at once after a failure, and counts afterMs from there", async () => {
  const tasks = [fails(30), succeeds(500, "slow"), succeeds(5, "third")];
  const run = launch(Task.hedge(tasks, { afterMs: 100 }));
  await tick(135);
  expect(run.now).toEqual(Result.ok("third"));
  expect(tasks.flatMap(({ record }) => record.starts)).toEqual([0, 30, 130]);
});

it("waits for an earlier attempt when the last fails, and gives the error that came last", async () => {
  const runs = [succeeds(50), fails(50, "late")].map((first) =>
    launch(Task.hedge([first, fails(5, "early")], { afterMs: 10 })),
  );
  await tick(50);
  expect(runs.map(({ now }) => now)).toEqual([Result.ok("done"), Result.err("late")]);
});

it("does not repeat a Task after an error that is not retryable, but goes on in a list", async () => {
  const missing = fails(5, new HttpError({ status: 404 }));
  launch(Task.hedge(missing, { afterMs: 10, attempts: 3 }));
  await tick(50);
  expect(missing.record.starts).toEqual([0]);
  const run = launch(Task.hedge([missing, succeeds(5)], { afterMs: 10 }));
  await tick(10);
  expect(run.now).toEqual(Result.ok("done"));
});

it.each([true, false])("hands a late success to dispose, with wait: %s", async (wait) => {
  const closed: unknown[] = [];
  const dispose = (value: unknown) => Task.try(() => closed.push(value));
  const tasks = [deaf(100, "late"), deaf(10, "first")];
  const run = launch(Task.hedge(tasks, { afterMs: 10, dispose, wait }));
  await tick(20);
  expect(run.now).toEqual(wait ? "pending" : Result.ok("first"));
  await tick(80);
  expect([run.now, closed]).toEqual([Result.ok("first"), ["late"]]);
});

it("disposes of every success after an abort or a bug", async () => {
  const dispose = vi.fn();
  const aborted = launch(Task.hedge([deaf(50, "a"), deaf(50, "b")], { afterMs: 10, dispose }));
  const crashed = launch(Task.hedge([deaf(70, "c"), work(5, bug)], { afterMs: 10, dispose }));
  await tick(20);
  aborted.abort();
  await tick(50);
  expect([aborted.now, crashed.now]).toEqual([{ thrown: reason }, { thrown: bug }]);
  expect(dispose.mock.calls.flat()).toEqual(["a", "b", "c"]);
});

it("with wait, rejects with what dispose throws, and then disposes of the winner too", async () => {
  const dispose = vi.fn().mockRejectedValueOnce(bug);
  const run = launch(
    Task.hedge([deaf(50, "late"), deaf(5, "first")], { afterMs: 10, dispose, wait: true }),
  );
  await tick(50);
  expect([run.now, dispose.mock.calls.flat()]).toEqual([{ thrown: bug }, ["late", "first"]]);
});

it("infers the value for dispose, and keeps the types of its Tasks", () => {
  const task = Task.ok(1) as Task<number, "down">;
  const kept = Task.hedge({ afterMs: 1 });
  expectTypeOf(kept(task)).toEqualTypeOf<typeof task>();
  const piped = pipe(task, Task.hedge({ afterMs: 1, dispose: (value) => value.toFixed() }));
  expectTypeOf(piped).toEqualTypeOf<typeof task>();
  const mirror = Task.ok("a") as Task<string, "gone">;
  expectTypeOf(Task.hedge([task, mirror], { afterMs: 1 })).toEqualTypeOf<
    Task<number | string, "down" | "gone">
  >();
  // @ts-expect-error: this dispose cannot take a number
  pipe(task, Task.hedge({ afterMs: 1, dispose: (value: string) => value }));
});
