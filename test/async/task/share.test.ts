import { Result, Task } from "millrace";
import { describe, expect, it } from "vitest";
import { bug, launch, reason, succeeds, tick, useCleanClock, work } from "./support.js";

useCleanClock();

describe("latest", () => {
  const replaced = { thrown: expect.objectContaining({ name: "AbortError" }) };

  it("aborts the call before, and drops its answer even if it comes", async () => {
    const newest = Task.latest();
    const tasks = [succeeds(50), work(50, Result.ok("stale"), { deaf: true }), succeeds(10, "new")];
    const runs = tasks.map((task) => launch(newest(task)));
    await tick(50);
    expect(runs.map(({ now }) => now)).toEqual([replaced, replaced, Result.ok("new")]);
  });

  it("aborts neither a finished call, nor a running one for a caller that has aborted", async () => {
    const task = succeeds(10);
    const search = Task.latest()(task);
    launch(search);
    await tick(10);
    launch(search);
    await expect(search(AbortSignal.abort(reason))).rejects.toBe(reason);
    await tick(10);
    expect(task.record.signals.map(({ aborted }) => aborted)).toEqual([false, false]);
  });
});

describe("share", () => {
  it.each([Result.ok(1), Result.err(1), bug])(
    "shares a run that ends with %s only in flight",
    async (end) => {
      const task = work(10, end);
      const load = Task.share((_: { id: string }) => task, { key: ({ id }) => id });
      const runs = ["7", "7", "8"].map((id) => launch(load({ id })));
      await tick(10);
      launch(load({ id: "7" }));
      await tick(10);
      expect(runs.map(({ now }) => now)).toEqual(
        Array(3).fill(end === bug ? { thrown: bug } : end),
      );
      expect(task.record.starts).toEqual([0, 0, 10]);
    },
  );

  it("goes on for the others when its first caller aborts", async () => {
    const load = Task.share(() => succeeds(10));
    const [first, second] = [launch(load()), launch(load())];
    first.abort();
    await tick();
    expect(first.now).toEqual({ thrown: reason });
    await tick(10);
    expect(second.now).toEqual(Result.ok("done"));
  });

  it("aborts the run with its last caller, and gives later callers a new one", async () => {
    const task = work(10, Result.ok(), { deaf: true });
    const load = Task.share(() => task);
    const runs = [launch(load()), launch(load())];
    await tick();
    for (const run of runs) run.abort();
    await tick(5);
    launch(load());
    await tick(6);
    launch(load());
    await tick(10);
    expect(task.record.signals.map(({ aborted }) => aborted)).toEqual([true, false]);
  });
});
