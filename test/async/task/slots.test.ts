import { pipe, Result, Task, TimeoutError } from "millrace";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import type { AnyTask, Wrap } from "./schedules.js";
import { bug, fails, launch, succeeds, tick, useCleanClock, watch, work } from "./support.js";

useCleanClock();

const deaf = (ms: number) => work(ms, Result.ok("late"), { deaf: true });
const deadlock = {
  thrown: expect.objectContaining({ message: expect.stringMatching(/deadlock/) }),
};

describe.each<[string, (concurrency: number) => Wrap]>([
  ["limit", (concurrency) => Task.limit(concurrency)],
  ["perKey", (concurrency) => Task.perKey(() => Task.limit(concurrency))("key")],
  [
    "queue",
    (concurrency) => {
      const queue = Task.queue({ concurrency });
      return (task) => (signal) => queue.add(task, { signal });
    },
  ],
])("%s", (_, slotsOf) => {
  it("answers a timeout at once, and keeps the slot until the work has ended", async () => {
    const slow = deaf(100);
    const task = pipe(slow, Task.timeout(5), slotsOf(1));
    const first = launch(task);
    launch(task);
    await tick(5);
    expect(first.now).toEqual(Result.err(new TimeoutError({ ms: 5 })));
    await tick(200);
    expect(slow.record.starts).toEqual([0, 100]);
  });

  it("ends every call that runs another under the same slots", async () => {
    const slots = slotsOf(4);
    const runs = [1, 2, 3, 4].map(() => launch(slots(Task.delay(slots(succeeds(1)), 1))));
    await tick(10);
    expect(runs.map(({ now }) => now)).toEqual([...Array(3).fill(Result.ok("done")), deadlock]);
  });

  it("lets an inner call wait while another slot will become free", async () => {
    const slots = slotsOf(2);
    launch(slots(succeeds(50)));
    const nested = launch(slots(slots(succeeds(1))));
    await tick(51);
    expect(nested.now).toEqual(Result.ok("done"));
  });

  it("ends two calls that each wait for the other's slot", async () => {
    const [a, b] = [slotsOf(1), slotsOf(1)];
    const first = launch(a(Task.delay(b(succeeds(1)), 1)));
    const second = launch(b(Task.delay(a(succeeds(1)), 2)));
    await tick(10);
    expect([first.now, second.now]).toEqual([Result.ok("done"), deadlock]);
  });

  it("ends calls that join a shared load, which waits for their slots", async () => {
    const slots = slotsOf(2);
    const token = Task.cache(() => slots(succeeds(1)));
    const runs = [1, 2].map((ms) => launch(slots(Task.delay(token(), ms))));
    await tick(10);
    expect(runs.map(({ now }) => now)).toEqual([deadlock, deadlock]);
  });

  it.each<[string, (tasks: AnyTask[]) => AnyTask, () => ReturnType<typeof work>]>([
    ["all has an Err", Task.all, () => fails(1)],
    ["all has a bug", Task.all, () => work(1, bug)],
    ["race has a winner", Task.race, () => succeeds(1)],
    ["firstOk has a success", Task.firstOk, () => succeeds(1)],
  ])("starts no waiting Task once %s", async (_, group, make) => {
    const each = make();
    const limited = Task.map(slotsOf(1)(each), String);
    launch(group([limited, limited, limited]));
    await tick(10);
    expect(each.record.starts).toEqual([0]);
  });
});

it.each<[string, (tasks: AnyTask[]) => AnyTask]>([
  ["hedge", (tasks) => Task.hedge(tasks, { afterMs: 0 })],
  ["race", Task.race],
  ["firstOk", Task.firstOk],
])("%s answers without a loser that ignores its signal", async (_, group) => {
  const run = launch(group([deaf(1000), succeeds(5, "fast")]));
  await tick(6);
  expect(run.now).toEqual(Result.ok("fast"));
  await tick(1000);
});

it("counts work that a timeout has left in the concurrency of a group", async () => {
  const slow = deaf(100);
  const task = Task.timeout(slow, 5);
  launch(Task.allSettled([task, task], { concurrency: 1 }));
  await tick(200);
  expect(slow.record.starts).toEqual([0, 100]);
});

it("runs a job that another job adds and does not await", async () => {
  const queue = Task.queue();
  const followUp = succeeds(1);
  void queue.add(async (signal) => {
    void queue.add(followUp, { signal });
    return Result.ok();
  });
  await tick(5);
  expect(followUp.record.starts).toEqual([0]);
});

it("runs all 20,000 jobs that nobody awaits", async () => {
  const queue = Task.queue();
  let ran = 0;
  for (let i = 0; i < 20_000; i++) void queue.add(() => Result.ok(ran++));
  await queue.idle();
  expect(ran).toBe(20_000);
});

it("rejects the job after 100,000 that wait", async () => {
  const queue = Task.queue({ paused: true });
  const job = Task.ok();
  for (let i = 0; i < 100_000; i++) void queue.add(job);
  const extra = watch(queue.add(job));
  await tick();
  expect(extra.now).toMatchObject({
    thrown: { name: "RangeError", message: expect.stringMatching(/Task.queue.*100000/) },
  });
  expect(queue.inspect().waiting).toBe(100_000);
});

it.each([
  ["25 seconds", { waitUntil: () => {} }, 25_005],
  ["no time without waitUntil", undefined, 5],
])("on Cloudflare Workers, left work keeps its slot for %s", async (_, module, until) => {
  vi.stubGlobal("WebSocketPair", class {});
  vi.stubGlobal("process", Object.create(process, { getBuiltinModule: { value: () => module } }));
  onTestFinished(() => void vi.unstubAllGlobals());
  const slots = Task.limit(1);
  const next = succeeds(0);
  launch(slots(Task.timeout(() => new Promise<never>(() => {}), 5)));
  launch(slots(next));
  await tick(30_000);
  expect(next.record.starts).toEqual([until]);
});
