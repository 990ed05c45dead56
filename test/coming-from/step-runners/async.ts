import type { Pair } from "../pairs/types.js";

const STEPS = "ids.map((x) => async () => fetchOne(x))";
const BUSY = ["result", "mostAtOnce"];

export const controlFlow: Pair[] = [
  {
    theirs: "async.waterfall([async () => id, fetchOne, fetchOne])",
    ours: "pipeAsync(id, fetchOne, fetchOne)",
    note: "For named steps, use [`Workflow.create`](/reference/Workflow/create/).",
  },
  {
    theirs: "async.waterfall([step])",
    ours: "Task.fromCallback(step, (error) => error)()",
    inputs: { step: ["(done) => done(null, 1)", '(done) => done(new Error("bad"))'] },
    note: "Without the second argument, the error is wrapped in an [`UnhandledException`](/reference/UnhandledException/).",
    differences: [
      {
        note: "A callback passes on only one value.",
        on: { step: "(done) => done(null, 1, 2)" },
        fix: "Task.fromCallback((done) => step((error, ...all) => done(error, all.length > 1 ? all : all[0])), (error) => error)()",
      },
    ],
  },
  {
    theirs: "async.seq(fetchOne, addOne)(id)",
    ours: "flowAsync(fetchOne, addOne)(id)",
    inputs: { addOne: ["async (x) => x + 1"] },
  },
  {
    theirs: "async.compose(fetchOne, addOne)(id)",
    ours: "composeAsync(fetchOne, addOne)(id)",
    inputs: { addOne: ["async (x) => x + 1"] },
  },
  { theirs: `async.series(${STEPS})`, ours: "Task.sequence(ids.map(loadTask))()", watch: BUSY },
  {
    theirs: `async.parallel(${STEPS})`,
    ours: "Task.all(ids.map(loadTask))()",
    watch: BUSY,
    differences: [
      {
        note: "After a failure, Millrace aborts the other calls and waits for them.",
        on: { ids: "[30, -10, 20]" },
        watch: ["finished"],
        advice:
          "Put a [`Task.timeout`](/reference/Task/timeout/) around a call that may never call back.",
      },
    ],
  },
  {
    theirs: `async.parallelLimit(${STEPS}, 2)`,
    ours: "Task.all(ids.map(loadTask), { concurrency: 2 })()",
    watch: BUSY,
  },
  {
    theirs: 'async.auto({ a: async () => fetchOne(id), b: ["a", async ({ a }) => a + 1] })',
    ours: 'const job = Workflow.create("job").step("a", () => fetchOne(id)).step("b", ({ a }) => a + 1);\njob.run({}).then((report) => report.context)',
    inputs: { id: ["10", "0"] },
    note: "It also replaces `autoInject`. Use `.parallel` for steps that run side by side.",
    differences: [
      {
        note: "`run` does not reject when a step fails.",
        on: { id: "-10" },
        advice: "Check the report's `status`.",
      },
    ],
  },
  {
    theirs: `async.parallel(async.reflectAll(${STEPS}))`,
    ours: "Task.allSettled(ids.map(loadTask))()",
    watch: ["result.map((each) => [each.value, each.error])"],
  },
  {
    theirs: `async.race(${STEPS})`,
    ours: "Task.race(ids.map(loadTask))()",
    inputs: { ids: ["[30, 10]", "[30, -10]"] },
  },
  {
    theirs: `async.tryEach(${STEPS})`,
    ours: "Task.firstOk(ids.map(loadTask), { concurrency: 1 })()",
    inputs: { ids: ["[30, 10]", "[-30, 10]"] },
    differences: [
      {
        note: "If all fail, Millrace gives every error.",
        on: { ids: "[-30, -10]" },
        fix: "pipe(Task.firstOk(ids.map(loadTask), { concurrency: 1 }), Task.mapError(last()))()",
      },
    ],
  },
];

export const collections: Pair[] = [
  {
    theirs: "async.map(ids, fetchOne)",
    ours: "pipe(ids, Stream.map(fetchOne), Stream.toArray())",
    differences: [
      {
        note: "A stream runs one call at a time by default, as `mapSeries` does.",
        watch: ["mostAtOnce"],
        fix: "pipe(ids, Stream.map(fetchOne, { concurrency: Infinity }), Stream.toArray())",
      },
    ],
  },
  {
    theirs: "async.mapLimit(ids, 2, fetchOne)",
    ours: "pipe(ids, Stream.map(fetchOne, { concurrency: 2 }), Stream.toArray())",
    watch: BUSY,
  },
  {
    theirs: "async.eachLimit(ids, 2, fetchOne)",
    ours: "Stream.forEach(ids, fetchOne, { concurrency: 2 })",
    watch: ["started", "mostAtOnce"],
    note: "For `eachSeries`, leave out the options.",
  },
  {
    theirs: "async.concatSeries(ids, twice)",
    ours: "pipe(ids, Stream.flatMap(twice), Stream.toArray())",
    inputs: { twice: ["async (x) => [x, await load(x)]"] },
  },
  {
    theirs: "async.filterSeries(ids, isLarge)",
    ours: "pipe(ids, Stream.filter(isLarge), Stream.toArray())",
    inputs: { isLarge: ["async (x) => (await load(x)) > 30"] },
  },
  {
    theirs: "async.reduce(ids, 0, addUp)",
    ours: "pipe(ids, Stream.reduce(addUp, 0))",
    inputs: { addUp: ["async (total, x) => total + (await load(x))"] },
  },
];

export const repeating: Pair[] = [
  {
    theirs: "async.doUntil(async () => fetchOne(id), async () => calls >= runs)",
    ours: "Task.poll(loadTask(id), { until: () => calls >= runs, intervalMs: 0 })()",
    inputs: { runs: ["3", "1"] },
    watch: ["result", "calls"],
    note: "For `whilst`, use a workflow's `.loop`.",
    differences: [
      {
        note: "Millrace gives up after 60 runs by default.",
        on: { runs: "61" },
        fix: "Task.poll(loadTask(id), { until: () => calls >= runs, intervalMs: 0, attempts: Infinity })()",
      },
    ],
  },
  {
    theirs: "async.forever(async () => fetchOne(calls < 3 ? 10 : -10))",
    ours: "Task.repeat((signal) => loadTask(calls < 3 ? 10 : -10)(signal), { times: Infinity })()",
    watch: ["result", "calls"],
  },
  {
    theirs: "async.retry({ times: 3, interval: 50 }, work)",
    ours: "pipe(Task.try(work), Task.retry({ attempts: 3, delayMs: 50, factor: 1, jitter: 0 }))()",
    inputs: { work: ["failing(1)", "failing(0)", "failing(99)"] },
    watch: ["result", "calls", "ms"],
    note: "It also replaces `retryable`.",
  },
  {
    theirs: "async.waterfall([async () => id, async.timeout(fetchOne, 50)])",
    ours: "pipe(loadTask(id), Task.timeout(50))()",
    differences: [
      {
        note: "The error has another class.",
        on: { id: "80" },
        advice:
          "Check for a [`TimeoutError`](/reference/TimeoutError/), not for the code `ETIMEDOUT`.",
      },
    ],
  },
  {
    theirs: "const queue = async.queue(fetchOne, 2);\nqueue.push(ids);\nqueue.drain()",
    ours: "const queue = Task.queue({ concurrency: 2 });\nqueue.addAll(ids.map(loadTask), { wait: true });\nqueue.idle()",
    inputs: { ids: ["[30, 10, 20]", "[30, -10, 20]"] },
    watch: ["finished", "mostAtOnce"],
    note: "Without `wait`, at most 100,000 jobs may wait.",
  },
  {
    theirs:
      "const queue = async.priorityQueue(fetchOne, 1);\nfor (const x of ids) queue.push(x, x);\nqueue.drain()",
    ours: "const queue = Task.queue({ paused: true });\nfor (const x of ids) queue.add(loadTask(x), { priority: x });\nqueue.start()",
    inputs: { ids: ["[10, 10]"] },
    watch: ["started"],
    differences: [
      {
        note: "In Millrace, the higher number starts first.",
        on: { ids: "[20, 30, 10]" },
        fix: "const queue = Task.queue({ paused: true });\nfor (const x of ids) queue.add(loadTask(x), { priority: -x });\nqueue.start()",
      },
    ],
  },
  {
    theirs:
      "const cargo = async.cargo(async (group) => started.push(group), 2);\ncargo.push(ids);\ncargo.drain()",
    ours: "pipe(ids, Stream.chunk(2), Stream.forEach((group) => started.push(group)))",
    inputs: { ids: ["[1, 2, 3]", "[1]"] },
    watch: ["started"],
    note: "To add items over time, start from a [`Stream.channel`](/reference/Stream/channel/). If each caller needs an answer, use [`Task.batch`](/reference/Task/batch/).",
  },
];
