import { mock } from "node:test";
import { Result, Task } from "millrace";
import { afterEach, describe, expect, it, vi } from "vitest";
import { nextTurn, watch } from "./support.js";

afterEach(() => mock.timers.reset());

const advance = async (ms: number) => {
  await nextTurn();
  mock.timers.tick(ms);
  await nextTurn();
};

describe("under the mock timers of node:test", () => {
  it.each([[["setTimeout"]], [["setTimeout", "Date"]]] as const)(
    "waiting calls of a rate limit start on time, with %j",
    async (apis) => {
      mock.timers.enable({ apis });
      const send = Task.rateLimit({ limit: 1, intervalMs: 60_000 })(Task.ok());
      const runs = [send(), send(), send()].map(watch);
      const done = () => runs.filter(({ now }) => now !== "pending").length;
      const counts = [];
      for (const ms of [50_000, 10_000, 50_000, 10_000]) {
        await advance(ms);
        counts.push(done());
      }
      expect(counts).toEqual([1, 2, 2, 3]);
    },
  );

  it("quota returns and cached values expire while no timer runs", async () => {
    mock.timers.enable({ apis: ["setTimeout", "Date"] });
    const quota = Task.rateLimit({ limit: 1, intervalMs: 60_000 });
    const load = Task.cache(() => quota(Task.ok(Date.now())), { ttlMs: 60_000 });
    await load()();
    await advance(60_000);
    expect(await load()()).toEqual(Result.ok(60_000));
  });

  it("retry waits for retryAfterMs and no longer, though Date is real", async () => {
    mock.timers.enable({ apis: ["setTimeout"] });
    const task = vi.fn(Task.err({ retryAfterMs: 20_000 }));
    Task.retry(task, { attempts: 2 })();
    await advance(20_000);
    expect(task).toHaveBeenCalledTimes(2);
  });
});

describe.each(["fake", "real"])("a rate limit that a test with a %s clock inherits", (second) => {
  it.each([
    ["used it and then moved an hour", 0, 3_600_000, 2],
    ["moved an hour and then used it", 3_600_000, 0, 2],
    ["left a call waiting", 3_600_000, 0, 3],
  ])("does not block it, if the test before %s", async (_, before, after, calls) => {
    const quota = Task.rateLimit({ limit: 2, intervalMs: 60_000 });
    const useFake = () =>
      vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
    useFake();
    vi.advanceTimersByTime(before);
    for (let call = 0; call < calls; call++) quota(Task.ok())();
    vi.advanceTimersByTime(after);
    vi.useRealTimers();

    if (second === "fake") useFake();
    const run = watch(quota(Task.ok())());
    await nextTurn();
    expect(run.now).toEqual(Result.ok());
  });
});
