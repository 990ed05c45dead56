import { HttpError, pipe, Result, Task } from "millrace";
import { expect, it, vi } from "vitest";
import { bug, fails, launch, reason, tick, useCleanClock, work } from "./support.js";

useCleanClock();

async function startsOf(options: Task.RetryOptions, error: unknown = "busy") {
  const task = fails(0, error);
  const run = launch(Task.retry(task, options));
  await vi.runAllTimersAsync();
  expect(run.now).toEqual(Result.err(error));
  // The fake clock gives a timer of 0 ms that is set by another timer 1 ms.
  return task.record.starts.map((ms) => Math.round(ms / 10) * 10);
}

it("makes exactly `attempts` calls and gives the last Err", async () => {
  let calls = 0;
  const run = launch(pipe(async () => Result.err(++calls), Task.retry({ attempts: 3 })));
  await vi.runAllTimersAsync();
  expect([run.now, calls]).toEqual([Result.err(3), 3]);
});

it("is bounded by default, and keeps no count between runs", async () => {
  const task = fails(1);
  const retried = pipe(task, Task.retry());
  launch(retried);
  launch(retried);
  await vi.runAllTimersAsync();
  expect(task.record.starts).toHaveLength(6);
});

it("stops at the first success", async () => {
  let calls = 0;
  const run = launch(Task.retry(async () => (++calls < 2 ? Result.err(0) : Result.ok(calls))));
  await vi.runAllTimersAsync();
  expect(run.now).toEqual(Result.ok(2));
});

it("never retries an exception", async () => {
  const task = work(1, bug);
  const run = launch(Task.retry(task));
  await vi.runAllTimersAsync();
  expect([run.now, task.record.starts.length]).toEqual([{ thrown: bug }, 1]);
});

it("multiplies the wait up to the cap", async () => {
  const steady = { attempts: 5, jitter: 0 };
  expect(await startsOf(steady)).toEqual([0, 100, 300, 700, 1500]);
  expect(await startsOf({ ...steady, factor: 3, maxDelayMs: 500 })).toEqual([
    0, 100, 400, 900, 1400,
  ]);
  expect(await startsOf({ attempts: 3, jitter: 0, delayMs: 60_000 })).toEqual([0, 60_000, 120_000]);
});

it("takes at most the share `jitter` off a wait", async () => {
  vi.spyOn(Math, "random").mockReturnValue(0.999_999);
  expect(await startsOf({ attempts: 2, delayMs: 1000 })).toEqual([0, 500]);
  expect(await startsOf({ attempts: 2, delayMs: 1000, jitter: 0.1 })).toEqual([0, 900]);
});

it("asks a delay function, and takes undefined for the default", async () => {
  const delayMs = vi.fn((attempt) => (attempt === 1 ? 5000 : undefined));
  expect(await startsOf({ delayMs, jitter: 0 })).toEqual([0, 5000, 5200]);
  expect(delayMs.mock.calls).toEqual([
    [1, "busy"],
    [2, "busy"],
  ]);
  await expect(Task.retry(Task.err(0), { delayMs: () => Number.NaN })()).rejects.toThrow(
    "Task.retry: delayMs must be at least 0, got NaN",
  );
});

it("waits at least retryAfterMs, and gives up if that is above the cap", async () => {
  expect(await startsOf({ attempts: 2 }, { retryAfterMs: 2000 })).toEqual([0, 2000]);
  expect(await startsOf({ attempts: 2, delayMs: () => 10 }, { retryAfterMs: 90 })).toEqual([0, 90]);
  expect(await startsOf({ attempts: 2, jitter: 0 }, { retryAfterMs: 10 })).toEqual([0, 100]);
  expect(await startsOf({ maxDelayMs: 1000 }, { retryAfterMs: 1001 })).toEqual([0]);
});

it.each([
  [400, 1],
  [404, 1],
  [408, 3],
  [429, 3],
  [500, 3],
  [503, 3],
])("calls a server that answers %i %i times", async (status, calls) => {
  expect(await startsOf({}, new HttpError({ status }))).toHaveLength(calls);
});

it("lets `when`, sync or async, overrule the default", async () => {
  expect(await startsOf({ when: async () => false })).toHaveLength(1);
  expect(await startsOf({ when: () => true }, { retryable: false })).toHaveLength(3);
  expect(await startsOf({}, null)).toHaveLength(3);
});

it("awaits onRetry before each wait", async () => {
  const onRetry = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 1000)));
  expect(await startsOf({ onRetry, jitter: 0 })).toEqual([0, 1100, 2300]);
  const signal = expect.any(AbortSignal);
  expect(onRetry.mock.calls).toEqual([
    [{ attempt: 1, error: "busy", delayMs: 100, signal }],
    [{ attempt: 2, error: "busy", delayMs: 200, signal }],
  ]);
});

it("does not retry an Err that comes after an abort", async () => {
  const task = work(50, Result.err("cut short"), { deaf: true });
  const onRetry = vi.fn();
  const run = launch(Task.retry(task, { onRetry }));
  run.abort();
  await tick(49);
  expect(run.now).toBe("pending");
  await tick(1);
  expect(run.now).toEqual({ thrown: reason });
  expect(onRetry).not.toHaveBeenCalled();
});

it("waits out retryAfterMs, also if the timer fires a millisecond early", async () => {
  const breaker = Task.circuitBreaker({ minimumCalls: 1, resetMs: 500 });
  await breaker(Task.err("down"))();
  const run = launch(pipe(Task.ok("up"), breaker, Task.retry({ attempts: 2 })));
  await tick(100);
  vi.setSystemTime(Date.now() - 1);
  await tick(401);
  expect(run.now).toEqual(Result.ok("up"));
});

it("announces no retry after an abort during when", async () => {
  const stop = new AbortController();
  const onRetry = vi.fn();
  const when = async () => {
    stop.abort(reason);
    return true;
  };
  await expect(Task.retry(Task.err("busy"), { when, onRetry })(stop.signal)).rejects.toBe(reason);
  expect(onRetry).not.toHaveBeenCalled();
});

it("does not take a Response, which also has ok, for a Result", async () => {
  // @ts-expect-error a bare fetch is no Task
  await expect(Task.retry(async () => new Response())()).rejects.toThrow(
    "Task.retry: a task's outcome must be a Result, got an object",
  );
});

it("runs a Task that onRetry returns, and stops after its Err", async () => {
  const refreshes = [Result.ok(), Result.err("signed out")];
  const refresh = async () => refreshes.shift()!;
  const task = fails(0, "expired");
  const run = launch(Task.retry(task, { attempts: 5, onRetry: () => refresh }));
  await tick(60_000);
  expect([run.now, task.record.starts.length, refreshes]).toEqual([Result.err("expired"), 2, []]);
});
