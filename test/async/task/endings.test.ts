import { pipe, Result, Task } from "millrace";
import { describe, expect, it, vi } from "vitest";
import {
  bug,
  crashes,
  launch,
  listenersOn,
  reason,
  succeeds,
  tick,
  useCleanClock,
  watch,
  work,
} from "./support.js";

useCleanClock();

type AnyTask = Task<unknown, unknown>;

/** Every way to put a Task inside another. */
const wrappers: Record<string, (task: AnyTask) => (signal?: AbortSignal) => Promise<unknown>> = {
  all: (task) => Task.all([task]),
  allSettled: (task) => Task.allSettled([task]),
  batch: (task) =>
    Task.batch(() => Task.map(task, (value) => new Map([[1, value]])), { maxSize: 1 })(1),
  cache: (task) => Task.cache(() => task)(),
  circuitBreaker: (task) => Task.circuitBreaker()(task),
  delay: Task.delay(0),
  fallback: Task.fallback("substitute"),
  finally: Task.finally(() => {}),
  firstOk: (task) => Task.firstOk([task]),
  flatMap: Task.flatMap((value) => Task.ok(value)),
  from: Task.from,
  gen: (task) =>
    Task.gen(function* (bind) {
      return Result.ok(yield* bind(task));
    }),
  hedge: Task.hedge({ afterMs: 1000 }),
  iterate: (task) => Task.iterate(0 as unknown, () => task, { times: 2 }),
  latest: (task) => Task.latest()(task),
  limit: (task) => Task.limit(1)(task),
  map: Task.map(String),
  mapError: Task.mapError(String),
  match: Task.match({ ok: String, err: String }),
  perKey: (task) => Task.perKey(() => Task.limit(1))("a")(task),
  poll: Task.poll({ until: () => true }),
  queue: (task) => (signal) => Task.queue().add(task, { signal }),
  race: (task) => Task.race([task]),
  rateLimit: (task) => Task.rateLimit({ limit: 1, intervalMs: 1000 })(task),
  recover: Task.recover(() => Result.ok()),
  repeat: Task.repeat({ times: 2 }),
  retry: Task.retry(),
  sequence: (task) => Task.sequence([task]),
  share: (task) => Task.share(() => task)(),
  start: (task) => (signal) => Task.start(task, { signal }).result,
  tap: Task.tap(() => {}),
  tapError: Task.tapError(() => {}),
  timeout: Task.timeout(1000, { wait: true }),
  validate: (task) => Task.validate([task]),
  withResource: (task) =>
    Task.withResource(
      Task.ok(),
      () => task,
      () => {},
    ),
};

describe.each(Object.entries(wrappers))("%s", (name, wrap) => {
  it("rejects with a bug unchanged, thrown early or late, after one call", async () => {
    const late = work(5, bug);
    const runs = [launch(wrap(crashes)), launch(wrap(late))];
    await tick(10);
    for (const run of runs) {
      expect((run.now as { thrown: unknown }).thrown).toBe(bug);
      expect(listenersOn(run.signal)).toBe(0);
    }
    expect(late.record.starts).toHaveLength(1);
  });

  it("starts nothing under a signal that has already aborted", async () => {
    const task = succeeds(5);
    await expect(wrap(task)(AbortSignal.abort(reason))).rejects.toBe(reason);
    expect(task.record.starts).toEqual([]);
  });

  it("passes an abort on, and waits for the work to clean up", async () => {
    const run = launch(
      wrap(async (signal) => {
        await new Promise((resolve) => signal?.addEventListener("abort", resolve, { once: true }));
        await new Promise((resolve) => setTimeout(resolve, 50));
        throw signal?.reason;
      }),
    );
    await tick(5);
    run.abort();
    await tick(49);
    expect(run.now).toBe("pending");
    await tick(1);
    expect([run.now, listenersOn(run.signal)]).toEqual([{ thrown: reason }, 0]);
  });

  it("leaves no timer or listener after a success", async () => {
    const run = launch(wrap(succeeds(5)));
    await tick(10);
    expect(run.now).toEqual(name === "match" ? "done" : expect.objectContaining({ ok: true }));
    expect([vi.getTimerCount(), listenersOn(run.signal)]).toEqual([0, 0]);
  });

  it("puts one listener on a signal that many runs wait on", async () => {
    const controller = new AbortController();
    const runs = Array.from({ length: 50 }, () =>
      watch(wrap(Task.delay(Task.ok(), 500))(controller.signal)),
    );
    await tick(5);
    expect(listenersOn(controller.signal)).toBe(1);
    controller.abort(reason);
    await tick();
    expect(runs.map(({ now }) => now)).toEqual(Array(50).fill({ thrown: reason }));
  });
});

it.each(Object.keys(wrappers).filter((name) => name !== "from" && name !== "sequence"))(
  "%s refuses a function that resolves to something other than a Result",
  async (name) => {
    const run = launch(wrappers[name]!((async () => 7) as never));
    await tick(1);
    expect(String((run.now as { thrown: unknown }).thrown)).toMatch(
      /^TypeError: Task\..*Result, got 7/,
    );
  },
);

describe("a wait", () => {
  const waits = (ms: number): Record<string, AnyTask> => ({
    backoff: Task.retry(Task.err(0), { delayMs: ms, jitter: 0, attempts: 2 }),
    delay: Task.delay(Task.ok(), ms),
    poll: Task.poll(Task.ok(), { until: () => false, intervalMs: ms, attempts: 2 }),
    rateLimit: pipe(
      Task.ok(),
      Task.rateLimit({ limit: 1, intervalMs: ms }),
      Task.repeat({ times: 2 }),
    ),
    repeat: Task.repeat(Task.ok(), { times: 2, intervalMs: ms }),
    timeout: Task.timeout(() => new Promise<never>(() => {}), ms),
  });

  it.each(Object.keys(waits(1)))("in %s ends at once on an abort", async (name) => {
    const run = launch(waits(10_000)[name]!);
    await tick(5);
    run.abort();
    await tick();
    expect(run.now).toEqual({ thrown: reason });
  });

  it.each(Object.keys(waits(1)))("in %s may be longer than 2³¹ ms", async (name) => {
    const run = launch(waits(2 ** 32)[name]!);
    await tick(2 ** 32 - 1);
    expect(run.now).toBe("pending");
    await tick(1);
    expect(run.now).toHaveProperty("ok");
  });
});

it("leaves nothing on a signal that 10,000 Tasks used in turn", async () => {
  const { signal } = new AbortController();
  const task = pipe(Task.all([Task.try(() => 1)]), Task.timeout(1000), Task.limit(1), Task.retry());
  for (let i = 0; i < 10_000; i++) await task(signal);
  expect(listenersOn(signal)).toBe(0);
});

it("gives every callback a signal when the caller has none", async () => {
  const signals: unknown[] = [];
  const note = ({ signal }: Task.Cancellable) => Result.err(signals.push(signal));
  const run = watch(
    pipe(
      Task.try((call) => void note(call)),
      Task.tap((_, call) => void note(call)),
      Task.flatMap((_, call) => note(call)),
      Task.retry({ attempts: 2, onRetry: (call) => void note(call) }),
    )(),
  );
  await tick(100);
  expect(run.now).toEqual(Result.err(7));
  expect(signals).toEqual(Array(7).fill(expect.any(AbortSignal)));
});
