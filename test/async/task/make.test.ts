import { Result, Task, UnhandledException } from "millrace";
import { describe, expect, it, vi } from "vitest";
import {
  bug,
  crashes,
  launch,
  nextTurn,
  reason,
  succeeds,
  tick,
  useCleanClock,
  watch,
} from "./support.js";

useCleanClock();

const after = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

it("ok and err keep falsy values, and heed an abort", async () => {
  expect([await Task.ok()(), await Task.err(0)()]).toEqual([Result.ok(), Result.err(0)]);
  await expect(Task.ok(1)(AbortSignal.abort(reason))).rejects.toBe(reason);
});

describe("try", () => {
  it("does nothing until it is run, and runs anew each time", async () => {
    const run = vi.fn(async () => 1);
    const task = Task.try(run);
    await expect(task(AbortSignal.abort(reason))).rejects.toBe(reason);
    expect(run).not.toHaveBeenCalled();
    expect([await task(), await task(), run.mock.calls.length]).toEqual([
      Result.ok(1),
      Result.ok(1),
      2,
    ]);
  });

  it("maps what is thrown before the promise or in it", async () => {
    expect(await Task.try(() => crashes(), String)()).toEqual(Result.err("TypeError: a bug"));
    const result = await Task.try(() => Promise.reject(bug))();
    expect(!result.ok && result.error).toBeInstanceOf(UnhandledException);
    expect(!result.ok && result.error.cause).toBe(bug);
  });

  it("lets the mapper keep an exception a bug", async () => {
    await expect(
      Task.try(
        () => Promise.reject(0),
        () => crashes(),
      )(),
    ).rejects.toBe(bug);
  });

  it("after an abort gives the reason for any failure, but keeps a success", async () => {
    const failed = launch(Task.try(() => after(5).then(() => crashes())));
    const finished = launch(Task.try(() => after(5).then(() => "charged")));
    failed.abort();
    finished.abort();
    await tick(5);
    expect([failed.now, finished.now]).toEqual([{ thrown: reason }, Result.ok("charged")]);
  });
});

describe("fromCallback", () => {
  it("waits for several callbacks at once", async () => {
    const answer = (ms: number) => Task.fromCallback((done) => setTimeout(done, ms, null, ms));
    const run = launch(Task.all({ slow: answer(20), fast: answer(10) }));
    await tick(20);
    expect(run.now).toEqual(Result.ok({ slow: 20, fast: 10 }));
  });

  it("heeds only the first call, and takes any error but null and undefined", async () => {
    const twice = Task.fromCallback((done) => [done(undefined, 1), done("late")]);
    expect(await twice()).toEqual(Result.ok(1));
    expect(await Task.fromCallback((done) => done(0), String)()).toEqual(Result.err("0"));
  });

  it("fails if the function throws or rejects before it calls back", async () => {
    for (const start of [() => crashes(), async () => crashes()]) {
      expect(await Task.fromCallback(start, String)()).toEqual(Result.err("TypeError: a bug"));
    }
  });
});

describe("from", () => {
  it.each([
    [null, Result.ok(null)],
    [{ ok: true, status: 200 }, Result.ok({ ok: true, status: 200 })],
    [Result.err("no"), Result.err("no")],
    [Promise.resolve(Result.err("no")), Result.err("no")],
    [() => 4, Result.ok(4)],
    [() => Promise.resolve(Task.err("no")), Result.err("no")],
  ])("makes a Task of %o", async (source, expected) => {
    expect(await Task.from(source)()).toEqual(expected);
  });

  it("keeps a promise's rejection for the run, and does not outwait an abort", async () => {
    const task = Task.from(Promise.reject(bug));
    await nextTurn();
    await expect(task()).rejects.toBe(bug);
    const run = launch(Task.from(new Promise(() => {})));
    run.abort();
    await tick();
    expect(run.now).toEqual({ thrown: reason });
  });
});

describe("sequence", () => {
  it("runs a mixed list one item at a time", async () => {
    const last = succeeds(10, "task");
    const run = launch(
      Task.sequence([
        "value",
        Promise.resolve("promise"),
        () => after(10).then(() => "function"),
        function* (): Generator<unknown, string, string> {
          return `${yield Promise.resolve("gene")}${yield succeeds(10, "rator")}`;
        },
        last,
      ]),
    );
    await tick(30);
    expect(run.now).toEqual(Result.ok(["value", "promise", "function", "generator", "task"]));
    expect(last.record.starts).toEqual([20]);
  });

  it("stops at the first Err", async () => {
    const later = vi.fn();
    expect(await Task.sequence(new Set([1, Result.err("no"), later]))()).toEqual(Result.err("no"));
    expect(later).not.toHaveBeenCalled();
  });
});

describe("start", () => {
  it("aborts through its handle, with nobody awaiting the result", async () => {
    const handle = Task.start(succeeds(100));
    handle.abort(reason);
    await nextTurn();
    await expect(handle.result).rejects.toBe(reason);
  });

  it("does not abort a Task that has settled", async () => {
    const task = succeeds(5);
    const handle = Task.start(task);
    const run = watch(handle.result);
    await tick(5);
    handle.abort();
    expect([run.now, task.record.signals[0]?.aborted]).toEqual([Result.ok("done"), false]);
  });
});
