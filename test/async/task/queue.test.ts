import { QueueFullError, Result, Task } from "millrace";
import { expect, expectTypeOf, it } from "vitest";
import {
  bug,
  crashes,
  fails,
  listenersOn,
  nextTurn,
  reason,
  succeeds,
  tick,
  useCleanClock,
  watch,
  work,
} from "./support.js";

useCleanClock();

function logged(options: Task.QueueOptions = {}) {
  const events: string[] = [];
  const onEvent = (event: Task.QueueEvent) =>
    events.push("index" in event ? `${event.type} ${event.index}` : event.type);
  return { events, queue: Task.queue({ ...options, onEvent }) };
}

it("is serial by default, and takes jobs while it runs", async () => {
  const queue = Task.queue();
  const task = succeeds(10);
  const many = watch(queue.addAll([task, fails(10)]));
  await tick(15);
  queue.add(() => {
    queue.add(task);
    return task;
  });
  const idle = watch(queue.idle());
  await tick(24);
  expect(idle.now).toBe("pending");
  await tick(1);
  expect([idle.now, task.record.starts]).toEqual([undefined, [0, 20, 30]]);
  expect(many.now).toEqual([Result.ok("done"), Result.err("busy")]);
});

it("shows a job its number, the previous Result and the context", async () => {
  const context = { total: 0 };
  const queue = Task.queue({ context });
  const look: Task.Job<typeof context> = (_, job) => Result.ok(job);
  const [first, , third] = await queue.addAll([look, Task.err("no"), look]);
  expect(first).toEqual(Result.ok({ index: 0, previous: undefined, context }));
  expect(third).toEqual(Result.ok({ index: 2, previous: Result.err("no"), context }));
  await expect(queue.add(crashes)).rejects.toBe(bug);
  expect(await queue.add(look)).toEqual(Result.ok({ index: 4, previous: undefined, context }));
});

it("starts by hand, pauses, and can be retuned", async () => {
  const queue = Task.queue({ paused: true });
  const task = succeeds(10);
  queue.addAll(Array(4).fill(task));
  await tick(100);
  expect(queue.inspect()).toEqual({
    status: "paused",
    concurrency: 1,
    maxWaiting: Infinity,
    running: 0,
    waiting: 4,
  });
  queue.start();
  await tick();
  queue.pause();
  await tick(100);
  queue.configure({ concurrency: 2 });
  queue.start();
  await tick(20);
  expect(task.record.starts).toEqual([100, 200, 200, 210]);
});

it("reports each spell of work and each job", async () => {
  const { queue, events } = logged({ maxWaiting: 1 });
  await Promise.allSettled([queue.add(Task.ok()), queue.add(crashes), queue.add(Task.ok())]);
  await queue.add(Task.ok());
  expect(events.join(", ")).toBe(
    "start, jobStart 0, jobRefused 2, jobEnd 0, jobStart 1, jobThrow 1, idle, " +
      "start, jobStart 3, jobEnd 3, idle",
  );
});

it("goes on when its listener throws or rejects", async () => {
  for (const onEvent of [() => crashes(), async () => crashes()]) {
    expect(await Task.queue({ onEvent }).add(Task.ok(1))).toEqual(Result.ok(1));
  }
});

it("aborts running, waiting and later jobs, which nobody has to await", async () => {
  const { queue, events } = logged();
  const unstarted = succeeds(1);
  const running = queue.add(work(50, reason, { deaf: true }));
  const waiting = queue.addAll([unstarted, unstarted]);
  queue.abort(reason);
  queue.abort("again");
  const later = queue.add(unstarted);
  const idle = watch(queue.idle());
  await tick(49);
  expect([idle.now, queue.inspect().status, queue.inspect().waiting]).toEqual([
    "pending",
    "aborted",
    0,
  ]);
  await tick(1);
  await nextTurn();
  for (const job of [running, waiting, later]) await expect(job).rejects.toBe(reason);
  expect([idle.now, unstarted.record.starts]).toEqual([undefined, []]);
  expect(events).toEqual(["start", "jobStart 0", "abort", "jobThrow 0", "idle"]);
});

it("is bounded, and rejects an aborted job even when it is full", async () => {
  const queue = Task.queue({ maxWaiting: 1 });
  const controller = new AbortController();
  queue.add(succeeds(10));
  const waiting = watch(queue.add(Task.ok(), { signal: controller.signal }));
  expect(await queue.add(Task.ok())).toEqual(Result.err(new QueueFullError({ maxWaiting: 1 })));
  await expect(queue.add(Task.ok(), { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  controller.abort(reason);
  await tick();
  expect([waiting.now, queue.inspect().waiting]).toEqual([{ thrown: reason }, 0]);
  await tick(10);
});

it.each([0, 3])("lets a producer keep pace with `ready`, when %i may wait", async (maxWaiting) => {
  const { queue, events } = logged({ concurrency: 2, maxWaiting });
  const task = succeeds(10);
  const produce = async () => {
    for (let i = 0; i < 20; i++) {
      await queue.ready();
      queue.add(task);
    }
  };
  produce();
  await tick(100);
  expect([task.record.starts.length, task.record.peak]).toEqual([20, 2]);
  expect(events.join()).not.toContain("jobRefused");
});

it("stops waiting for idle or ready on an abort, and leaves no listener", async () => {
  const queue = Task.queue({ maxWaiting: 0 });
  const [aborting, lasting] = [new AbortController(), new AbortController()];
  queue.add(succeeds(10));
  const waits = [aborting, lasting].flatMap(({ signal }) => [
    watch(queue.idle({ signal })),
    watch(queue.ready({ signal })),
  ]);
  aborting.abort(reason);
  await tick(10);
  expect(waits.map(({ now }) => now)).toEqual([
    { thrown: reason },
    { thrown: reason },
    undefined,
    undefined,
  ]);
  expect(listenersOn(lasting.signal)).toBe(0);
});

it("starts a higher priority first, and equals in their order", async () => {
  const queue = Task.queue({ paused: true });
  const started: string[] = [];
  const job = (name: string) => () => Result.ok(started.push(name));
  queue.add(job("low"), { priority: -1 });
  queue.add(job("plain"));
  queue.addAll([job("high 1"), job("high 2")], { priority: 2.5 });
  queue.start();
  queue.add(job("top"), { priority: Infinity });
  queue.add(job("high 3"), { priority: 2.5 });
  await queue.idle();
  expect(started).toEqual(["top", "high 1", "high 2", "high 3", "plain", "low"]);
});

it("lets jobs with `wait` wait in a full queue, and still refuses the others", async () => {
  const { queue, events } = logged({ maxWaiting: 1 });
  const task = succeeds(10);
  const controller = new AbortController();
  const all = queue.addAll([task, task, task], { wait: true });
  const leaving = watch(queue.add(task, { wait: true, signal: controller.signal }));
  const last = queue.add(Task.ok(1), { wait: true });
  expect(await queue.add(task)).toEqual(Result.err(new QueueFullError({ maxWaiting: 1 })));
  controller.abort(reason);
  await tick(30);
  expect([await all, await last]).toEqual([Array(3).fill(Result.ok("done")), Result.ok(1)]);
  expect([leaving.now, task.record.peak]).toEqual([{ thrown: reason }, 1]);
  expect(events.filter((event) => event.startsWith("jobRefused"))).toEqual(["jobRefused 5"]);
  expectTypeOf(last).toEqualTypeOf<Promise<Result<number, never>>>();
});

it("bounds the jobs that wait beyond maxWaiting", async () => {
  const queue = Task.queue({ paused: true, maxWaiting: 0 });
  queue.addAll(Array(100_000).fill(Task.ok()), { wait: true });
  await expect(queue.add(Task.ok(), { wait: true })).rejects.toThrow("at most 100000");
  queue.abort();
});

it("serves 10,000 callers of idle and of ready, the latter in order", async () => {
  const queue = Task.queue({ maxWaiting: 0 });
  const order: number[] = [];
  queue.add(succeeds(10));
  const ids = Array.from({ length: 10_000 }, (_, id) => id);
  const producers = ids.map(async (id) => {
    await queue.ready();
    return await queue.add(() => Result.ok(order.push(id)));
  });
  const idlers = ids.map(() => queue.idle());
  await tick(10);
  await Promise.all([...producers, ...idlers]);
  expect(order).toEqual(ids);
});
