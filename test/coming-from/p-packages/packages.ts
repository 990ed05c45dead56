import type { Pair } from "../pairs/types.js";

const BUSY = ["result", "mostAtOnce"];

export const lists: Pair[] = [
  {
    label: "p-map",
    theirs: "pMap(ids, load, { concurrency: 2 })",
    ours: "Task.all(ids.map(loadTask), { concurrency: 2 })()",
    watch: BUSY,
    differences: [
      {
        note: "After a failure, Millrace aborts the other calls and waits for them.",
        on: { ids: "[30, -10, 20]" },
        watch: ["finished"],
        advice: "To let every call finish, use [`Task.allSettled`](/reference/Task/allSettled/).",
      },
    ],
  },
  {
    label: "p-map",
    theirs: "pMap(ids, load)",
    ours: "pipe(ids, Stream.map(load), Stream.toArray())",
    inputs: { ids: ["[30, 10, 20]", "[]", "[30, -10]"] },
    note: "This form needs no Results. It rejects, as `pMap` does.",
    differences: [
      {
        note: "A stream runs one call at a time by default.",
        watch: ["mostAtOnce"],
        fix: "pipe(ids, Stream.map(load, { concurrency: Infinity }), Stream.toArray())",
      },
    ],
  },
  {
    label: "p-map",
    theirs: "pMap(ids, (id, index) => [index, id])",
    ours: "pipe(ids, Stream.map((id, index) => [index, id]), Stream.toArray())",
    inputs: { ids: ["[30]"] },
    differences: [
      {
        note: "The callback's second argument is `{ index, signal }`, not the index.",
        watch: ["typeof result[0][0]"],
        fix: "pipe(ids, Stream.map((id, { index }) => [index, id]), Stream.toArray())",
      },
    ],
    watch: ["result.length"],
  },
  {
    label: "p-map",
    theirs: "pMapIterable(ids, load, { concurrency: 2 })",
    ours: "Stream.map(ids, load, { concurrency: 2 })",
    watch: ["const all = []; for await (const x of result) all.push(x);\nall"],
  },
  {
    label: "p-map",
    theirs: "pMap(ids, load, { stopOnError: false })",
    ours: "Task.validate(ids.map(loadTask))()",
    inputs: { ids: ["[30, 10]", "[]"] },
    watch: ["result", "finished"],
    differences: [
      {
        note: "The error is an array, in the order of the list.",
        on: { ids: "[-30, 20, -10]" },
        advice: "Read the array in place of `error.errors`.",
      },
    ],
  },
  {
    label: "p-all",
    theirs: "pAll(ids.map((x) => () => load(x)))",
    ours: "Task.all(ids.map(loadTask))()",
    watch: BUSY,
  },
  {
    label: "p-props",
    theirs: "pProps({ a: load(id), b: load(20) })",
    ours: "Task.all({ a: loadTask(id), b: loadTask(20) })()",
  },
  {
    label: "p-settle",
    theirs: "pSettle(ids.map(load))",
    ours: "Task.allSettled(ids.map(loadTask))()",
    watch: ["result.map((each) => [each.isFulfilled ?? each.ok, each.value])"],
    note: "Each item is a Result. Read `ok` for `isFulfilled`, and `error` for `reason`.",
  },
  {
    label: "p-any",
    theirs: "pAny(ids.map(load))",
    ours: "Task.firstOk(ids.map(loadTask))()",
    inputs: { ids: ["[30, 10]", "[30, -10]"] },
    differences: [
      {
        note: "If all fail, the error is an array, in the order of the list.",
        on: { ids: "[-30, -10]" },
        advice: "Read the array in place of `error.errors`.",
      },
    ],
  },
  {
    label: "p-filter",
    theirs: "pFilter(ids, isLarge, { concurrency: 1 })",
    ours: "pipe(ids, Stream.filter(isLarge), Stream.toArray())",
    inputs: { isLarge: ["async (x) => (await load(x)) > 30"] },
    watch: BUSY,
  },
  {
    label: "p-reduce",
    theirs: "pReduce(ids, addUp, 0)",
    ours: "pipe(ids, Stream.reduce(addUp, 0))",
    inputs: { addUp: ["async (total, x) => total + (await load(x))"] },
  },
  { label: "p-pipe", theirs: "pPipe(load, load)(id)", ours: "flowAsync(load, load)(id)" },
  {
    label: "p-waterfall",
    theirs: "pWaterfall([load, load], id)",
    ours: "pipeAllAsync(id, [load, load])",
  },
];

const LIMIT = "const limit = Task.limit(2);";
const QUEUE = "const queue = Task.queue({ concurrency: 2 });";

export const limits: Pair[] = [
  {
    label: "p-limit",
    theirs: "const limit = pLimit(2);\nlimit(() => load(id))",
    ours: `${LIMIT}\nlimit(() => load(id))`,
    refused: true,
    watch: ["calls"],
    differences: [
      {
        note: "The direct swap runs nothing. `limit` returns a Task, and you must call it.",
        fix: `${LIMIT}\nlimit(loadTask(id))()`,
      },
    ],
  },
  {
    label: "p-limit",
    theirs: "const limit = pLimit(2);\nPromise.all(ids.map((x) => limit(load, x)))",
    ours: `${LIMIT}\nTask.all(ids.map((x) => limit(loadTask(x))))()`,
    watch: BUSY,
    note: "For a separate limit for each user or host, use [`Task.perKey`](/reference/Task/perKey/).",
  },
  {
    label: "p-limit",
    theirs:
      "const limits = [pLimit(1), pLimit(1)];\nPromise.all(ids.map((x) => limits[x % 2](load, x)))",
    ours: "const limitOf = Task.perKey(() => Task.limit(1));\nTask.all(ids.map((x) => limitOf(x % 2)(loadTask(x))))()",
    inputs: { ids: ["[30, 11, 20, 5]", "[]", "[2, 4]"] },
    watch: [...BUSY, "started", "ms"],
  },
  {
    label: "p-throttle",
    theirs:
      "const throttle = pThrottle({ limit: 2, interval: 100, strict: true });\nPromise.all(ids.map(throttle(load)))",
    ours: "const quota = Task.rateLimit({ limit: 2, intervalMs: 100 });\nTask.all(ids.map((x) => quota(loadTask(x))))()",
    inputs: { ids: ["[30, 10, 20, 5, 5]", "[]", "[30, -10]"] },
    watch: ["result", "ms"],
    note: "Millrace's window always slides, as with `strict: true`.",
  },
  {
    label: "p-queue",
    theirs:
      "const queue = new PQueue();\nfor (const x of ids) queue.add(() => load(x));\nqueue.onIdle()",
    ours: "const queue = Task.queue();\nfor (const x of ids) queue.add(loadTask(x));\nqueue.idle()",
    inputs: { ids: ["[30, 10, 20]", "[]"] },
    watch: ["started"],
    differences: [
      {
        note: "Millrace runs one job at a time by default.",
        watch: ["mostAtOnce"],
        fix: "const queue = Task.queue({ concurrency: Infinity });\nfor (const x of ids) queue.add(loadTask(x));\nqueue.idle()",
      },
    ],
  },
  {
    label: "p-queue",
    theirs:
      "const queue = new PQueue({ concurrency: 2 });\nfor (let i = 0; i < count; i++) queue.add(work);\nqueue.onIdle()",
    ours: `${QUEUE}\nfor (let i = 0; i < count; i++) queue.add(Task.try(work));\nqueue.idle()`,
    inputs: { count: ["5", "0", "11_990"], work: ["failing(0)"] },
    watch: ["calls"],
    note: "At most 100,000 jobs may wait. For more, add them with `{ wait: true }`.",
  },
  {
    label: "p-queue",
    theirs:
      "const queue = new PQueue({ concurrency: 1, autoStart: false });\nfor (const x of ids) queue.add(() => load(x), { priority: x });\nqueue.start()",
    ours: "const queue = Task.queue({ paused: true });\nfor (const x of ids) queue.add(loadTask(x), { priority: x });\nqueue.start()",
    inputs: { ids: ["[10, 30, 20, 30]", "[]"] },
    watch: ["started"],
    note: "For `onSizeLessThan`, set `maxWaiting` and await the queue's `ready()`.",
  },
];

const TRIES = ["result", "calls"];

export const oneCall: Pair[] = [
  {
    label: "p-retry",
    theirs: "pRetry(work, { retries: 3 })",
    ours: "pipe(Task.try(work), Task.retry({ attempts: 4 }))()",
    watch: TRIES,
    note: "`attempts` counts the first call too.",
    differences: [
      {
        note: "Millrace retries a `TypeError` that is thrown inside `Task.try`.",
        on: { work: "failing(99, new TypeError())" },
        fix: "pipe(Task.try(work), Task.retry({ attempts: 4, when: (error) => !(error.cause instanceof TypeError) }))()",
      },
    ],
  },
  {
    label: "p-retry",
    theirs: "pRetry(work)",
    ours: "pipe(Task.try(work), Task.retry())()",
    inputs: { work: ["failing(1)", "failing(0)"] },
    watch: TRIES,
    note: "The first wait is at most 100 ms in Millrace, and 1,000 ms in p-retry.",
    differences: [
      {
        note: "Millrace gives up sooner.",
        on: { work: "failing(99)" },
        fix: "pipe(Task.try(work), Task.retry({ attempts: 11, delayMs: 1000, jitter: 0, maxDelayMs: Infinity }))()",
      },
    ],
  },
  {
    label: "p-retry",
    theirs:
      "pRetry(work, { retries: 3, minTimeout: 50, maxTimeout: 120, shouldRetry: () => again })",
    ours: "pipe(Task.try(work), Task.retry({ attempts: 4, delayMs: 50, maxDelayMs: 120, jitter: 0, when: () => again }))()",
    inputs: { again: ["true", "false"] },
    watch: [...TRIES, "ms"],
  },
  {
    label: "p-retry",
    theirs: 'pRetry(failing(1, new AbortError("gone")))',
    ours: 'const gone = Object.assign(new Error("gone"), { retryable: false });\npipe(Task.try(failing(1, gone), (error) => error), Task.retry())()',
    watch: TRIES,
  },
  {
    label: "p-timeout",
    theirs: "pTimeout(load(id), { milliseconds: 50 })",
    ours: "pipe(loadTask(id), Task.timeout(50))()",
    watch: ["result", "ms"],
    differences: [
      {
        note: "Millrace also aborts the work.",
        on: { id: "80" },
        watch: ["finished"],
        fix: "pipe(Task.try(() => load(id)), Task.timeout(50))()",
      },
    ],
  },
  {
    label: "p-memoize",
    theirs: 'const get = pMemoize(work);\nawait get("a").catch(() => {});\nget("a")',
    ours: 'const get = memoize((key: string) => Task.try(work)());\nawait get("a");\nget("a")',
    inputs: { work: ["failing(0)", "failing(1)"] },
    watch: TRIES,
  },
  {
    label: "p-memoize",
    theirs: "Promise.all(ids.map(pMemoize(load)))",
    ours: "Task.all(ids.map(Task.cache(loadTask)))()",
    link: "Task.cache",
    inputs: { ids: ["[10, 20, 10]", "[]", "[-10, -10]"] },
    watch: TRIES,
    note: "`Task.cache` keeps 1,000 values by default. It also takes `ttlMs`. To load many keys with one call, use [`Task.batch`](/reference/Task/batch/).",
  },
  {
    label: "p-debounce",
    theirs: "const search = pDebounce(load, 50);\nPromise.all(ids.map((x) => search(x)))",
    ours: "const latest = Task.latest();\nPromise.all(ids.map((x) => pipe(loadTask(x), Task.delay(50), latest)().then(Result.unwrap)))",
    inputs: { ids: ["[10]", "[]"] },
    watch: [...TRIES, "ms"],
    differences: [
      {
        note: "In Millrace, the earlier calls reject. In p-debounce, they get the last call's value.",
        on: { ids: "[10, 20]" },
        advice: "Catch the `AbortError` and ignore it.",
      },
    ],
  },
];
