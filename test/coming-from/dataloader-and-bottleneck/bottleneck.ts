import type { Pair } from "../pairs/types.js";

const TIMES = ["result", "startTimes"];
const limiter = (options: string) => `const limiter = new Bottleneck({ ${options} });`;
const reservoir = (size: number) =>
  limiter(`reservoir: ${size}, reservoirRefreshAmount: ${size}, reservoirRefreshInterval: 1000`);
const ONE = limiter("maxConcurrent: 1");
const SCHEDULE_ALL = "Promise.all(ids.map((x) => limiter.schedule(load, x)))";
const RUN_ALL = "Task.all(ids.map((x) => limiter(loadTask(x))))()";
const SUCCEEDING = ["[30, 10, 20]", "[]"];

export const limiting: Pair[] = [
  {
    theirs: `${limiter("maxConcurrent: 2")}\n${SCHEDULE_ALL}`,
    ours: `const limiter = Task.limit(2);\n${RUN_ALL}`,
    inputs: { ids: SUCCEEDING },
    watch: ["result", "mostAtOnce", "started"],
    differences: [
      {
        note: "After a failure, `Task.all` aborts the other calls, including those that wait.",
        on: { ids: "[-10, 50, 30, 20]" },
        fix: "const limiter = Task.limit(2);\nPromise.all(ids.map((x) => limiter(loadTask(x))().then((r) => (r.ok ? r.value : Promise.reject(r.error)))))",
      },
    ],
  },
  {
    theirs: `${limiter("minTime: 200")}\n${SCHEDULE_ALL}`,
    ours: `const limiter = Task.rateLimit({ limit: 1, intervalMs: 200 });\n${RUN_ALL}`,
    inputs: { ids: [...SUCCEEDING, "[500, 10, -10]"] },
    watch: TIMES,
  },
  {
    theirs: `${limiter("maxConcurrent: 1, minTime: 200")}\n${SCHEDULE_ALL}`,
    ours: `const limiter = flow(Task.rateLimit({ limit: 1, intervalMs: 200 }), Task.limit(1));\n${RUN_ALL}`,
    inputs: { ids: [...SUCCEEDING, "[500, 10, 20]"] },
    watch: [...TIMES, "mostAtOnce"],
    note: "Keep this order. Then a call gets its slot first, and waits for the rate limit just before it starts.",
  },
  {
    theirs: `${reservoir(2)}\nawait sleep(idleMs);\n${SCHEDULE_ALL}`,
    ours: `const limiter = Task.rateLimit({ limit: 2, intervalMs: 1000 });\nawait sleep(idleMs);\n${RUN_ALL}`,
    inputs: { ids: ["[10, 20, 30, 40]"], idleMs: ["0"] },
    watch: TIMES,
    differences: [
      {
        note: "Bottleneck refills at fixed times. Millrace keeps to the limit in every period of `intervalMs`.",
        on: { idleMs: "900" },
        advice: "Expect some calls to start later. `Task.rateLimit` has no fixed window.",
      },
    ],
  },
  {
    theirs: `${reservoir(50)}\nPromise.all(ids.map((x) => limiter.schedule({ weight: x }, load, x)))`,
    ours: "const limiter = Task.rateLimit({ limit: 50, intervalMs: 1000 });\nTask.all(ids.map((x) => limiter.cost(x)(loadTask(x))))()",
    inputs: { ids: [...SUCCEEDING, "[30, 40, 10]"] },
    watch: TIMES,
    note: "The refill times can differ, as in the row above. Only a rate limit has `cost`.",
  },
  {
    theirs:
      "const group = new Bottleneck.Group({ maxConcurrent: 1 });\nPromise.all(ids.map((x) => group.key(String(x % 2)).schedule(load, x)))",
    ours: "const group = Task.perKey(() => Task.limit(1));\nTask.all(ids.map((x) => group(x % 2)(loadTask(x))))()",
    inputs: { ids: ["[200, 101, 10, 11]", "[]"] },
    watch: [...TIMES, "mostAtOnce"],
    note: "`perKey` removes idle keys, so it needs no `timeout`.",
  },
  {
    theirs: `${ONE}\nPromise.all(ids.map((x) => limiter.schedule({ expiration: 50 }, load, x)))`,
    ours: "const limiter = Task.limit(1);\nTask.all(ids.map((x) => pipe(loadTask(x), Task.timeout(50), limiter)))()",
    link: "Task.timeout",
    inputs: { ids: ["[40, 40, 40]", "[10, -10]"] },
    differences: [
      {
        note: "The error has another class.",
        on: { ids: "[80]" },
        advice: "Check for a [`TimeoutError`](/reference/TimeoutError/).",
      },
    ],
    note: "Put the timeout before the limit. Then the time in the queue does not count.",
  },
  {
    theirs: "new Bottleneck().schedule({ expiration: 50 }, load, id).catch(() => 0)",
    ours: "pipe(loadTask(id), Task.timeout(50), Task.fallback(0))()",
    watch: ["result", "finished"],
    differences: [
      {
        note: "Millrace also aborts the work.",
        on: { id: "80" },
        fix: "pipe(Task.try(() => load(id)), Task.timeout(50), Task.fallback(0))()",
      },
    ],
  },
];

const QUEUE = "const queue = Task.queue();";
const DRAIN = `${QUEUE}\nqueue.addAll(ids.map(loadTask));\nawait sleep(20);\nawait queue.idle();`;
const ADD_LATE = 'queue.add(loadTask(5)).catch(() => "refused")';
const SETTLE_ALL = "Promise.allSettled(ids.map((x) => limiter.schedule(load, x)))";
const BOUNDED =
  "const limiter = Task.limit(1, { maxWaiting: 1 });\nTask.allSettled(ids.map((x) => limiter(loadTask(x))))()";
const byPriority = (priority: string) =>
  `${QUEUE}\nPromise.all(ids.map((x) => queue.add(loadTask(x), { priority: ${priority} })))`;
const aborting = (job: string) =>
  `${QUEUE}\nPromise.allSettled(ids.map((x) => queue.add(${job})));\nawait sleep(20);\nqueue.abort();\nqueue.idle()`;

export const queueing: Pair[] = [
  {
    theirs: `${ONE}\nPromise.all(ids.map((x) => limiter.schedule({ priority: x / 10 }, load, x)))`,
    ours: byPriority("x / 10"),
    inputs: { ids: ["[50, 10]", "[]"] },
    watch: ["started"],
    differences: [
      {
        note: "In Millrace, the highest number starts first. In Bottleneck, the lowest does.",
        on: { ids: "[50, 90, 10, 30]" },
        fix: byPriority("5 - x / 10"),
      },
    ],
    note: "The default priority is 5 in Bottleneck, and 0 in Millrace.",
  },
  {
    theirs: `${limiter("maxConcurrent: 1, highWater: 1")}\n${SETTLE_ALL}`,
    ours: BOUNDED,
    inputs: { ids: ["[30, 10]", "[]"] },
    watch: ["started"],
    differences: [
      {
        note: "Millrace refuses the new call. By default, Bottleneck drops the oldest waiting call.",
        on: { ids: "[30, 10, 20]" },
        advice: "Handle the [`QueueFullError`](/reference/QueueFullError/) of the new call.",
      },
    ],
  },
  {
    theirs: `${limiter("maxConcurrent: 1, highWater: 1, strategy: Bottleneck.strategy.OVERFLOW")}\n${SETTLE_ALL}`,
    ours: BOUNDED,
    watch: ["started", 'result.map((each) => each.ok ?? each.status === "fulfilled")'],
  },
  {
    theirs: `${ONE}\n${SETTLE_ALL};\nawait sleep(20);\nlimiter.stop()`,
    ours: aborting("loadTask(x)"),
    inputs: { ids: ["[5]", "[]"] },
    watch: ["started", "finished"],
    differences: [
      {
        note: "Both drop the waiting jobs. `abort` also aborts the running jobs.",
        on: { ids: "[50, 10]" },
        fix: aborting("Task.try(() => load(x))"),
      },
    ],
  },
  {
    theirs: `${ONE}\n${SETTLE_ALL};\nawait sleep(20);\nawait limiter.stop({ dropWaitingJobs: false });\nlimiter.schedule(load, 5).catch(() => "refused")`,
    ours: `${DRAIN}\n${ADD_LATE}`,
    watch: ["result", "finished"],
    differences: [
      {
        note: "Both let the waiting jobs finish. After `idle`, the queue still accepts new jobs.",
        fix: `${DRAIN}\nqueue.abort();\n${ADD_LATE}`,
      },
    ],
    note: "The queue also accepts jobs while you wait for `idle`, so stop adding them first.",
  },
];
