import { CircuitOpenError, pipe, Result, Task } from "millrace";
import { expect, it, vi } from "vitest";
import { bug, fails, launch, succeeds, tick, useCleanClock, work } from "./support.js";

useCleanClock();

const refused = (retryAfterMs: number) => Result.err(new CircuitOpenError({ retryAfterMs }));

/** Runs a success for each "+" and a failure for each "-", and gives the status after them. */
async function after(breaker: Task.CircuitBreaker, calls: string) {
  for (const call of calls) await breaker(call === "+" ? Task.ok() : Task.err("down"))();
  return breaker.inspect().status;
}

async function opened(options: Task.CircuitBreakerOptions = {}) {
  const breaker = Task.circuitBreaker({ minimumCalls: 1, resetMs: 1000, ...options });
  await after(breaker, "-");
  return breaker;
}

it.each([
  ["---", "closed"],
  ["----", "open"],
  ["+++-", "closed"],
  ["++--", "open"],
  ["+++--", "closed"],
  ["+++---", "open"],
])("after %s is %s, with a threshold of half and 4 calls at least", async (calls, status) => {
  expect(await after(Task.circuitBreaker({ minimumCalls: 4 }), calls)).toBe(status);
});

it("forgets calls that have left the window, and keeps few slices", async () => {
  const breaker = Task.circuitBreaker({ minimumCalls: 3, windowMs: 1000 });
  await after(breaker, "--");
  await tick(1000);
  expect(await after(breaker, "-")).toBe("closed");
  await tick(900);
  expect(await after(breaker, "--")).toBe("open");

  breaker.reset();
  for (let i = 0; i < 300; i++) await after(breaker, "+").then(() => tick(5));
  expect(breaker.inspect().window.length).toBeLessThanOrEqual(20);
});

it("refuses calls while open, and says for how long", async () => {
  const breaker = await opened();
  const task = succeeds(1);
  await tick(400);
  expect(await breaker(task)()).toEqual(refused(600));
  expect(task.record.starts).toEqual([]);

  const retried = launch(pipe(task, breaker, Task.retry({ attempts: 2 })));
  await tick(601);
  expect(retried.now).toEqual(Result.ok("done"));
});

it("lets one of 8 calls through as a probe, and closes on its success", async () => {
  const onChange = vi.fn();
  const breaker = await opened({ onChange });
  await tick(1000);
  const runs = Array.from({ length: 8 }, () => launch(breaker(succeeds(10))));
  await tick(10);
  expect(runs.map(({ now }) => now)).toEqual([Result.ok("done"), ...Array(7).fill(refused(0))]);
  expect(onChange.mock.calls.map(([{ status }]) => status)).toEqual([
    "open",
    "half-open",
    "closed",
  ]);
});

it("opens for the whole time again when the probe fails", async () => {
  const breaker = await opened();
  await tick(1000);
  expect(await after(breaker, "-")).toBe("open");
  expect(await breaker(Task.ok())()).toEqual(refused(1000));
});

it("lets another probe through each resetMs while the probes hang", async () => {
  const breaker = await opened();
  await tick(1000);
  const first = launch(breaker(succeeds(60_000)));
  await tick(999);
  expect(await breaker(Task.ok())()).toEqual(refused(0));
  await tick(1);
  const second = launch(breaker(succeeds(60_000)));
  first.abort();
  await tick(999);
  expect([second.now, await breaker(Task.ok())()]).toEqual(["pending", refused(0)]);
  await tick(1);
  expect(await after(breaker, "+")).toBe("closed");
  second.abort();
  await tick();
});

it("closes on a probe that takes longer than resetMs", async () => {
  const breaker = await opened();
  await tick(1000);
  launch(breaker(succeeds(1500)));
  await tick(1000);
  launch(breaker(fails(1500)));
  await tick(1500);
  expect(breaker.inspect().status).toBe("closed");
});

it("counts neither bugs nor aborts, and frees the probe after them", async () => {
  const fresh = Task.circuitBreaker({ minimumCalls: 1 });
  const halfOpen = await opened({ resetMs: 0 });
  for (const breaker of [fresh, halfOpen]) {
    const before = breaker.inspect();
    launch(breaker(work(1, bug)));
    await tick(1);
    launch(breaker(work(1, Result.err("cut short"), { deaf: true }))).abort();
    await tick(1);
    expect(breaker.inspect()).toEqual(before);
    expect(await breaker(Task.ok())()).toEqual(Result.ok());
  }
});

it("gives no say to a call that began before the circuit opened", async () => {
  const breaker = Task.circuitBreaker({ minimumCalls: 1, resetMs: 1000 });
  launch(breaker(succeeds(100)));
  launch(breaker(fails(200)));
  await after(breaker, "-");
  await tick(200);
  expect(await breaker(Task.ok())()).toEqual(refused(800));
});

it("counts only the errors that `when` chooses", async () => {
  const breaker = Task.circuitBreaker({ minimumCalls: 2, when: (error) => error === "down" });
  for (const error of ["no such user", "no such user"]) await breaker(Task.err(error))();
  expect(await after(breaker, "-")).toBe("closed");
  expect(await after(breaker, "-")).toBe("open");
});

it("restores an open circuit and a half-full window from JSON", async () => {
  const copyOf = (breaker: Task.CircuitBreaker) => {
    const copy = Task.circuitBreaker({ minimumCalls: 3, resetMs: 1000 });
    copy.restore(JSON.parse(JSON.stringify(breaker.inspect())));
    return copy;
  };
  const open = await opened();
  await tick(300);
  expect(await copyOf(open)(Task.ok())()).toEqual(refused(700));

  const closed = Task.circuitBreaker();
  await after(closed, "--");
  expect(await after(copyOf(closed), "-")).toBe("open");
});

it("can be retuned and reset, and survives a clock that is set back", async () => {
  const breaker = await opened();
  vi.setSystemTime(Date.now() - 3_600_000);
  breaker.configure({ resetMs: 50 });
  expect(await breaker(Task.ok())()).toEqual(refused(50));
  breaker.reset();
  expect(breaker.inspect()).toEqual({ status: "closed", openedAt: null, window: [] });
});

it("forgets old failures on time after the clock was set back", async () => {
  const breaker = Task.circuitBreaker({ minimumCalls: 3, windowMs: 1000 });
  await after(breaker, "-");
  vi.setSystemTime(Date.now() - 3_600_000);
  await after(breaker, "-");
  await tick(1000);
  expect(await after(breaker, "-")).toBe("closed");
});
