import { pipe, Result, Task } from "millrace";
import { describe, expect, it, vi } from "vitest";
import { bug, crashes, launch, reason, succeeds, tick, useCleanClock, work } from "./support.js";

useCleanClock();

const good: Task<number, string> = Task.ok(2);
const bad: Task<number, string> = Task.err("no");

describe.each([
  ["map", async (n: number) => n * 2, Result.ok(4), Result.err("no")],
  ["mapError", async (e: string) => `${e}!`, Result.ok(2), Result.err("no!")],
  ["flatMap", (n: number) => Task.err(n), Result.err(2), Result.err("no")],
  ["flatMap", async (n: number) => Result.ok(-n), Result.ok(-2), Result.err("no")],
  ["recover", (e: string) => Result.ok(e), Result.ok(2), Result.ok("no")],
  ["recover", () => Promise.resolve(Task.err(1)), Result.ok(2), Result.err(1)],
  ["tap", () => "ignored", Result.ok(2), Result.err("no")],
  ["tapError", () => "ignored", Result.ok(2), Result.err("no")],
  ["fallback", undefined, Result.ok(2), Result.ok()],
  ["fallback", Task.err("also"), Result.ok(2), Result.err("also")],
  ["match", { ok: String, err: async () => 0 }, "2", 0],
] as const)("%s", (name, argument, onOk, onErr) => {
  it("acts on its own side, data first and data last", async () => {
    const operator = Task[name] as (...args: unknown[]) => (input?: unknown) => never;
    expect([await operator(good, argument)(), await operator(bad, argument)()]).toEqual([
      onOk,
      onErr,
    ]);
    const step = operator(argument) as (task: unknown) => () => unknown;
    expect([await step(good)(), await step(bad)()]).toEqual([onOk, onErr]);
  });
});

it("awaits the callbacks of tap and tapError, and lets their bugs through", async () => {
  const seen = vi.fn(() => Promise.reject(bug));
  await expect(Task.tap(good, seen)()).rejects.toBe(bug);
  await expect(Task.tapError(bad, seen)()).rejects.toBe(bug);
  expect(seen.mock.calls).toEqual([
    [2, expect.anything()],
    ["no", expect.anything()],
  ]);
});

it("after an abort still maps a late success, but starts no more work", async () => {
  const next = vi.fn(() => Result.ok());
  const late = work(5, Result.ok(1), { deaf: true });
  const runs = [
    launch(Task.map(late, String)),
    launch(Task.flatMap(late, next)),
    launch(Task.recover(work(5, Result.err(1), { deaf: true }), next)),
  ];
  for (const run of runs) run.abort();
  await tick(5);
  expect(runs.map(({ now }) => now)).toEqual([
    Result.ok("1"),
    { thrown: reason },
    { thrown: reason },
  ]);
  expect(next).not.toHaveBeenCalled();
});

it("flatMap refuses a callback that returns a bare value", async () => {
  await expect(Task.flatMap(good, () => 7 as never)()).rejects.toThrow(
    "Task.flatMap: the work must be a Task or a Result, got 7",
  );
});

describe("finally", () => {
  it("runs a cleanup Task to its end after every kind of ending", async () => {
    const cleanup = succeeds(50);
    const runs = [good, bad, crashes, succeeds(999)].map((task: Task<unknown, unknown>) =>
      launch(
        pipe(
          task,
          Task.finally(() => cleanup),
        ),
      ),
    );
    runs[3]?.abort();
    await tick(49);
    expect([cleanup.record.running, runs.map(({ now }) => now)]).toEqual([
      4,
      Array(4).fill("pending"),
    ]);
    await tick(1);
    expect(runs.map(({ now }) => now)).toEqual([
      Result.ok(2),
      Result.err("no"),
      { thrown: bug },
      { thrown: reason },
    ]);
  });

  it("lets a cleanup's Err replace only a success, and its bug anything", async () => {
    expect(await Task.finally(good, () => Task.err("stuck"))()).toEqual(Result.err("stuck"));
    expect(await Task.finally(bad, () => Result.err("stuck"))()).toEqual(Result.err("no"));
    await expect(Task.finally(bad, () => crashes())()).rejects.toBe(bug);
  });
});

describe("withResource", () => {
  it("releases once, after the use, however that ends", async () => {
    const release = vi.fn();
    const run = launch(Task.withResource(good, (n) => succeeds(10, n), release));
    await tick(9);
    expect(release).not.toHaveBeenCalled();
    await tick(1);
    expect(run.now).toEqual(Result.ok(2));
    expect(await Task.withResource(good, () => bad, release)()).toEqual(Result.err("no"));
    await expect(Task.withResource(good, () => crashes(), release)()).rejects.toBe(bug);
    expect(release.mock.calls).toEqual([
      [2, { status: "ok", value: 2 }],
      [2, { status: "failed", error: "no" }],
      [2, { status: "crashed", error: bug }],
    ]);
  });

  it("releases what arrives after an abort, and nothing that was not acquired", async () => {
    const [use, release] = [vi.fn(() => good), vi.fn()];
    expect(await Task.withResource(bad, use, release)()).toEqual(Result.err("no"));
    const run = launch(Task.withResource(work(5, Result.ok("file"), { deaf: true }), use, release));
    run.abort();
    await tick(5);
    expect([run.now, use.mock.calls, release.mock.calls]).toEqual([
      { thrown: reason },
      [],
      [["file", { status: "aborted", error: reason }]],
    ]);
  });
});

describe("gen", () => {
  it("binds Tasks, Results and promises, in a sync or an async generator", async () => {
    const sync = Task.gen(function* (bind) {
      const sum = (yield* bind(good)) + (yield* bind(Result.ok(3)));
      return Task.ok(sum + (yield* bind(Promise.resolve(Result.ok(4)))));
    });
    const async = Task.gen(async function* (bind) {
      const sum = (yield* bind(good)) + (await Promise.resolve(3));
      return Result.ok(sum + (yield* bind(Promise.resolve(Result.ok(4)))));
    });
    expect([await sync(), await async(), await sync()]).toEqual(Array(3).fill(Result.ok(9)));
  });

  it.each(["Err", "abort"])(
    "skips catch but runs finally, Tasks included, on an %s",
    async (end) => {
      const log: unknown[] = [];
      const run = launch(
        Task.gen(async function* (bind) {
          try {
            yield* bind(work(10, Result.err("no")));
            log.push("went on");
          } catch {
            log.push("caught");
          } finally {
            log.push(yield* bind(succeeds(5, "cleaned")));
            yield* bind(Task.err("a later failure"));
          }
          return Result.ok();
        }),
      );
      await tick(1);
      if (end === "abort") run.abort();
      await tick(20);
      expect([run.now, log]).toEqual([
        end === "Err" ? Result.err("no") : { thrown: reason },
        ["cleaned"],
      ]);
    },
  );

  it.each([
    ["work that stops", 5, false],
    ["work that succeeds all the same", 5, true],
    ["the cleanup", 12, false],
  ])("finishes Tasks that finally calls, after an abort during %s", async (_, at, deaf) => {
    const log: unknown[] = [];
    const run = launch(
      Task.gen(function* (bind) {
        try {
          return Result.ok(yield* bind(work(10, Result.ok(1), { deaf })));
        } finally {
          log.push(yield* bind(succeeds(5, "flushed")()));
          log.push(yield* bind(succeeds(5, "unlocked")()));
        }
      }),
    );
    await tick(at);
    run.abort();
    await tick(20);
    expect(log).toEqual(["flushed", "unlocked"]);
  });

  it("throws a bug where it was bound", async () => {
    const task = Task.gen(function* (bind) {
      try {
        return Result.ok(yield* bind(crashes));
      } catch (thrown) {
        return Result.err(thrown);
      }
    });
    expect(await task()).toEqual(Result.err(bug));
  });

  it("runs 50,000 binds, and refuses a body that is no generator", async () => {
    const task = Task.gen(function* (bind) {
      let sum = 0;
      for (let i = 0; i < 50_000; i++) sum += yield* bind(good);
      return Result.ok(sum);
    });
    expect(await task()).toEqual(Result.ok(100_000));
    await expect(Task.gen((async () => {}) as never)()).rejects.toThrow(/generator, got a promise/);
  });
});
