import { HttpError, Middleware, pipe, Result, Task } from "millrace";
import { describe, expect, it } from "vitest";
import type { AnyTask } from "./schedules.js";
import { fails, launch, succeeds, tick, useCleanClock } from "./support.js";

useCleanClock();

const busy = (retryAfterMs: number) => new HttpError({ status: 429, retryAfterMs });

describe.each<[string, (error: Error) => AnyTask]>([
  ["an Err", (error) => Task.err(error)],
  ["an exception in Task.try", (error) => Task.try(() => Promise.reject(error))],
  [
    "an exception that Task.try maps",
    (error) =>
      Task.try(
        () => Promise.reject(error),
        () => "mine",
      ),
  ],
  ["a cause", (error) => Task.err(new Error("outer", { cause: error }))],
])("the advice of %s", (kind, failWith) => {
  function timed(error: Error) {
    const began = performance.now();
    const starts: number[] = [];
    const task: AnyTask = (signal) => {
      starts.push(performance.now() - began);
      return failWith(error)(signal);
    };
    return { task, starts };
  }

  // An error of the user's own decides for itself whether it is worth a retry.
  if (!kind.endsWith("maps")) {
    it("stops a retry that cannot help", async () => {
      const { task, starts } = timed(new HttpError({ status: 404 }));
      launch(Task.retry(task));
      await tick(60_000);
      expect(starts).toEqual([0]);
    });

    it("opens no circuit for a request that the server has turned down", async () => {
      const statusAfter = async (status: number) => {
        const breaker = Task.circuitBreaker({ minimumCalls: 1 });
        void (await breaker(failWith(new HttpError({ status })))());
        return breaker.inspect().status;
      };
      const statuses = await Promise.all([400, 404, 408, 429, 500].map(statusAfter));
      expect(statuses).toEqual(["closed", "closed", "open", "open", "open"]);
    });
  }

  it("makes a retry wait", async () => {
    const { task, starts } = timed(busy(5000));
    launch(Task.retry(task, { attempts: 2 }));
    await tick(60_000);
    expect(starts).toEqual([0, 5000]);
  });

  it("keeps a hedge from a busy server, also under a retry", async () => {
    const { task, starts } = timed(busy(20_000));
    launch(pipe(task, Task.hedge({ afterMs: 10, attempts: 3 }), Task.retry({ attempts: 2 })));
    await tick(60_000);
    expect(starts).toEqual([0, 20_000]);
  });

  it.each([
    [5000, 5000],
    [3_600_000, 60_000],
  ])("to wait %i ms holds back a rate limit for %i ms", async (asked, held) => {
    const quota = Task.rateLimit({ limit: 100, intervalMs: 1000 });
    const other = succeeds(0);
    void (await quota(failWith(busy(asked)))());
    expect(quota.inspect().available).toBe(0);
    launch(quota(other));
    launch(quota.cost(0)(other));
    await tick(70_000);
    expect(other.record.starts).toEqual([held, held]);
  });
});

it("holds back calls that already wait, and never shortens a hold", async () => {
  const quota = Task.rateLimit({ limit: 2, intervalMs: 100 });
  const waiting = succeeds(0);
  launch(quota(fails(10, busy(5000))));
  launch(quota(fails(20, busy(1000))));
  launch(quota(waiting));
  await tick(6000);
  expect(waiting.record.starts).toEqual([5010]);
});

it("holds back only the key that was told to wait, and remembers it", async () => {
  const perHost = Task.perKey(() => Task.rateLimit({ limit: 10, intervalMs: 10 }));
  const [same, other] = [succeeds(0), succeeds(0)];
  void (await perHost("a")(Task.err(busy(5000)))());
  await tick(100);
  launch(perHost("b")(other));
  launch(perHost("a")(same));
  await tick(6000);
  expect([other.record.starts, same.record.starts]).toEqual([[100], [5000]]);
});

it("holds back the rate limit of a middleware", async () => {
  const quota = Middleware.rateLimit({ limit: 10, intervalMs: 10 });
  await Middleware.compose([quota, () => Result.err(busy(5000))])({});
  expect(quota.inspect().available).toBe(0);
});
