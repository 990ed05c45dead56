// Random schedules of calls and random stacks of policies, for the property tests.
import { AsyncLocalStorage } from "node:async_hooks";
import fc from "fast-check";
import { flow, Result, Task } from "millrace";
import { expect, vi } from "vitest";
import { bug, launch, listenersOn, reason, work } from "./support.js";

export type AnyTask = Task<unknown, unknown>;
export type Wrap = (task: AnyTask) => AnyTask;

export const upTo = (max: number, min = 1) => fc.integer({ min, max });
export const ending = fc.constantFrom(Result.ok("done"), Result.err("busy"), bug);

/** Policies hold state, so a property gets what makes them. */
const policy: fc.Arbitrary<() => Wrap> = fc.oneof(
  fc.tuple(upTo(3), upTo(30, 0)).map(
    ([attempts, delayMs]) =>
      () =>
        Task.retry({ attempts, delayMs, jitter: 0 }),
  ),
  fc.tuple(upTo(80, 0), fc.boolean()).map(
    ([ms, wait]) =>
      () =>
        Task.timeout(ms, { wait }),
  ),
  upTo(3).map((slots) => () => Task.limit(slots, { maxWaiting: 4 })),
  upTo(50).map((intervalMs) => () => Task.rateLimit({ limit: 2, intervalMs })),
  upTo(50).map((resetMs) => () => Task.circuitBreaker({ minimumCalls: 2, resetMs })),
  upTo(20).map((ms) => () => Task.delay(ms)),
  fc
    .record({ afterMs: upTo(40, 0), attempts: upTo(3) })
    .map((options) => () => Task.hedge(options)),
  upTo(5, 0).map((cost) => () => Task.rateLimit({ limit: 5, intervalMs: 30 }).cost(cost)),
  upTo(50).map(
    (intervalMs) => () =>
      Task.perKey(() => flow(Task.rateLimit({ limit: 2, intervalMs }), Task.limit(2)))("key"),
  ),
  upTo(50, 0).map(
    (ttlMs) => () => Task.cache((task: AnyTask) => task, { ttlMs, key: () => "key" }),
  ),
  fc.record({ maxSize: upTo(3), maxWaitMs: upTo(20) }).map((options) => () => {
    const pair = (task: AnyTask) => Task.map(task, (value) => [task, value] as const);
    const load = (tasks: AnyTask[]) =>
      Task.map(Task.all(tasks.map(pair)), (pairs) => new Map(pairs));
    return Task.batch(load, options);
  }),
  fc.boolean().map((wait) => (): Wrap => {
    const queue = Task.queue({ concurrency: 2, maxWaiting: 1 });
    let added = 0;
    return (task) => (signal) => queue.add(task, { signal, wait, priority: added++ % 3 });
  }),
  fc.constantFrom<(() => Wrap)[]>(
    () => Task.repeat({ times: 2 }),
    () => Task.fallback("substitute"),
    () => Task.finally(() => work(3, Result.ok())),
    () => (task) => Task.race([task, task]),
    () => (task) => Task.all([task, task, task], { concurrency: 2 }),
    () => (task) => Task.share(() => task)(),
    () => (task) => Task.firstOk([task, task], { concurrency: 1 }),
  ),
);
export const stack = fc.array(policy, { maxLength: 4 });

export const call = fc.record({
  at: upTo(100, 0),
  ms: upTo(60, 0),
  ending,
  deaf: fc.boolean(),
  abortAfter: fc.option(upTo(100, 0)),
});
type Call = typeof call extends fc.Arbitrary<infer T> ? T : never;
export const calls = fc.array(call, { minLength: 1, maxLength: 10 });

/** Holds the index of the call that is running. */
export const caller = new AsyncLocalStorage<number>();

/**
 * Runs the calls on their schedule through `innermost` and then the stack, and checks what is left.
 * A call may reject only with the bug, its abort, or what `isExpected`.
 */
export async function simulate(
  schedule: Call[],
  makers: (() => Wrap)[],
  innermost: Wrap,
  isExpected: (thrown: unknown) => boolean = () => false,
) {
  const wraps = [innermost, ...makers.map((make) => make())];
  const runs: ReturnType<typeof launch>[] = [];
  for (const [index, { at, ms, ending, deaf, abortAfter }] of schedule.entries()) {
    const task = wraps.reduce<AnyTask>((inner, wrap) => wrap(inner), work(ms, ending, { deaf }));
    setTimeout(() => {
      const run = caller.run(index, () => launch(task));
      runs.push(run);
      if (abortAfter !== null) setTimeout(run.abort, abortAfter);
    }, at);
  }
  await vi.runAllTimersAsync();
  expect(runs).toHaveLength(schedule.length);
  for (const { now, signal } of runs) {
    expect(now).not.toBe("pending");
    const { thrown, error } = now as { thrown?: unknown; error?: unknown };
    if (!isExpected(thrown)) expect([undefined, bug, signal.reason]).toContain(thrown);
    expect([bug, reason]).not.toContain(error);
    expect(listenersOn(signal)).toBe(0);
  }
}
