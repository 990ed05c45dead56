import {
  CircuitOpenError,
  flow,
  Middleware,
  Result,
  Task,
  TimeoutError,
  UnhandledException,
} from "millrace";
import { describe, expect, expectTypeOf, it, vi } from "vitest";
import { bug, crashes, launch, reason, succeeds, tick, useCleanClock } from "../task/support.js";

useCleanClock();

const start = (...stack: Middleware<object>[]) =>
  launch((signal) => Middleware.compose(stack)({}, { signal }));
const running =
  (task: Task<unknown, unknown>): Middleware<object> =>
  (_, __, { signal }) =>
    task(signal);

it("retry runs all the inner layers again, also those outside its own composition", async () => {
  const handler = vi.fn().mockReturnValueOnce(Result.err("busy")).mockReturnValue("sent");
  const between = vi.fn((_, next) => next());
  const run = start(Middleware.compose<object>([Middleware.retry()]), between, handler);
  await tick(100);
  expect([run.now, between.mock.calls.length]).toEqual(["sent", 2]);
});

it("retry leaves exceptions alone, unless rescue is inside it", async () => {
  const [bare, rescued] = [vi.fn(() => crashes()), vi.fn(() => crashes())];
  const runs = [
    start(Middleware.retry(), bare),
    start(Middleware.retry(), Middleware.rescue(), rescued),
  ];
  await tick(300);
  expect(runs.map(({ now }) => now)).toEqual([
    { thrown: bug },
    Result.err(new UnhandledException({ cause: bug })),
  ]);
  expect([bare.mock.calls.length, rescued.mock.calls.length]).toEqual([1, 3]);
});

it("passes on a Result as a Result and anything else as it is, with the same context", async () => {
  const context = {};
  const through = (handler: Middleware<object>) =>
    Middleware.compose([Middleware.timeout(50), Middleware.repeat({ times: 2 }), handler])(context);
  expect(await through(() => Result.ok(1))).toEqual(Result.ok(1));
  expect(await through(() => {})).toBeUndefined();
  expect(await through((seen) => seen)).toBe(context);
});

it("timeout aborts the inner layers' signal, and starts no further layer", async () => {
  const [task, late] = [succeeds(500), vi.fn()];
  const slow: Middleware<object> = (_, next) => succeeds(100)().then(() => next());
  const runs = [
    start(Middleware.timeout(50), running(task)),
    start(Middleware.timeout(50), slow, late),
  ];
  await tick(100);
  expect(runs.map(({ now }) => now)).toEqual(
    Array(2).fill(Result.err(new TimeoutError({ ms: 50 }))),
  );
  expect([task.record.running, late.mock.calls]).toEqual([0, []]);
});

it("limit and rateLimit hold calls back, let an abort out, and can be retuned", async () => {
  const [slots, quota] = [Middleware.limit(1), Middleware.rateLimit({ limit: 1, intervalMs: 100 })];
  const task = succeeds(10);
  const runs = [1, 2, 3].map(() => start(slots, quota, running(task)));
  runs[1]?.abort();
  await tick(10);
  expect([runs[1]?.now, quota.inspect().waiting]).toEqual([{ thrown: reason }, 1]);
  quota.configure({ intervalMs: 50 });
  await tick(50);
  expect([task.record.starts, slots.inspect().running]).toEqual([[0, 50], 0]);
});

it("circuitBreaker stops calling layers that fail", async () => {
  const handler = vi.fn(() => Result.err("down"));
  const run = Middleware.compose([Middleware.circuitBreaker({ minimumCalls: 1 }), handler]);
  await run({});
  expect(await run({})).toEqual(Result.err(new CircuitOpenError({ retryAfterMs: 30_000 })));
  expect(handler).toHaveBeenCalledOnce();
});

it("fromPolicy takes a stack of policies, and works behind a condition", async () => {
  const guard = Middleware.fromPolicy(flow(Task.timeout(10), Task.retry({ attempts: 2 })));
  expectTypeOf(guard).toEqualTypeOf<Middleware.Generic<Result.Err<TimeoutError>>>();
  const task = succeeds(500);
  const run = start((context, next, call) => guard(context, next, call), running(task));
  await tick(200);
  expect([run.now, task.record.starts.length]).toEqual([
    Result.err(new TimeoutError({ ms: 10 })),
    2,
  ]);
});

it("checks options when the middleware is made", () => {
  expect(() => Middleware.retry({ attempts: 0 })).toThrow("attempts must be at least 1, got 0");
  expect(() => Middleware.fromPolicy(7 as never)).toThrow("policy must be a function, got 7");
  expect(() => Middleware.rescue(7 as never)).toThrow("handler must be a function, got 7");
  expect(() => Middleware.log(7 as never)).toThrow("write must be a function, got 7");
});

it("rescue answers an exception, but neither an Err nor an abort", async () => {
  const rescue = Middleware.rescue(String);
  const runs = [crashes, Task.err("no"), succeeds(50)].map((task) => start(rescue, running(task)));
  runs[2]?.abort();
  await tick();
  expect(runs.map(({ now }) => now)).toEqual([
    "TypeError: a bug",
    Result.err("no"),
    { thrown: reason },
  ]);
});

it("rescue always gives a promise, also with a next of the caller's own", async () => {
  const rescue = Middleware.rescue(String);
  const next = vi.fn((): never => {
    throw bug;
  });
  await expect(rescue({}, next, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  await expect(rescue({}, next, { signal: 7 as never })).rejects.toThrow("an AbortSignal, got 7");
  expect(next).not.toHaveBeenCalled();
  const call = { signal: new AbortController().signal };
  await expect(rescue({}, next, call)).resolves.toBe("TypeError: a bug");
  await expect(rescue({}, () => 1 as never, call)).resolves.toBe(1);
  await expect(Middleware.rescue(next)({}, next, call)).rejects.toBe(bug);
});

describe("log", () => {
  it("reports each of the four endings with its time, and changes none", async () => {
    const write = vi.fn((_entry) => crashes());
    const tasks = [crashes, Task.err("no"), succeeds(30), succeeds(99)];
    const runs = tasks.map((task) => start(Middleware.log(write), running(task)));
    await tick(40);
    runs[3]?.abort();
    await tick();
    expect(write.mock.calls.flat()).toEqual([
      { context: {}, status: "crashed", durationMs: 0, error: bug },
      { context: {}, status: "failed", durationMs: 0, error: "no" },
      { context: {}, status: "ok", durationMs: 30 },
      { context: {}, status: "aborted", durationMs: 40, error: reason },
    ]);
    expect(runs.map(({ now }) => now)).toEqual([
      { thrown: bug },
      Result.err("no"),
      Result.ok("done"),
      { thrown: reason },
    ]);
  });

  it("prints no context by default", async () => {
    const print = vi.spyOn(console, "log").mockImplementation(() => {});
    await Middleware.compose([Middleware.log()])({ password: "secret" });
    expect(print.mock.calls).toEqual([["ok in 0.0 ms"]]);
  });
});
