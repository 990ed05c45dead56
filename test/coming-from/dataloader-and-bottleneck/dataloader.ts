import type { Pair } from "../pairs/types.js";

const SENT = ["result", "queries"];
const LOADER = "const loader = new DataLoader(findArray);";
const LOAD_ALL = "Promise.all(keys.map((x) => loader.load(x)))";
const BATCH = "const get = Task.batch(findMap);";
const CACHED = "const get = Task.cache(Task.batch(findMap));";
const GET_ALL = "Task.all(keys.map(get))()";

export const batching: Pair[] = [
  {
    theirs: `${LOADER}\n${LOAD_ALL}`,
    ours: `${BATCH}\n${GET_ALL}`,
    watch: ["result", "queries.length", "queries"],
    differences: [
      {
        note: "A batch has at most 100 keys by default.",
        on: { keys: "[...Array(101).keys()]" },
        fix: `const get = Task.batch(findMap, { maxSize: Infinity });\n${GET_ALL}`,
      },
    ],
  },
  {
    theirs: `${LOADER}\nloader.loadMany(keys)`,
    ours: `${BATCH}\n${GET_ALL}`,
    watch: SENT,
    differences: [
      {
        note: "`Task.all` fails if one key fails. `loadMany` puts the errors into the array.",
        on: { keys: "[1, -2]" },
        fix: `${BATCH}\nPromise.all(keys.map((x) => get(x)().then((r) => (r.ok ? r.value : r.error))))`,
      },
    ],
    note: "To get a Result for each key, use [`Task.allSettled`](/reference/Task/allSettled/).",
  },
  {
    theirs: `const loader = new DataLoader(findArray, { maxBatchSize: 2 });\n${LOAD_ALL}`,
    ours: `const get = Task.batch(findMap, { maxSize: 2 });\n${GET_ALL}`,
    watch: SENT,
  },
  {
    theirs:
      "const loader = new DataLoader(findArray, { batchScheduleFn: (send) => setTimeout(send, 50) });\nPromise.all([loader.load(1), sleep(gap).then(() => loader.load(2))])",
    ours: "const get = Task.batch(findMap, { maxWaitMs: 50 });\nTask.all([get(1), Task.delay(get(2), gap)])()",
    inputs: { gap: ["20", "80"] },
    watch: [...SENT, "ms"],
  },
  {
    theirs: `const loader = new DataLoader(findArray, { maxBatchSize: 2, batchScheduleFn: (send) => setTimeout(send, 50) });\n${LOAD_ALL}`,
    ours: `const get = Task.batch(findMap, { maxSize: 2, maxWaitMs: 50 });\n${GET_ALL}`,
    inputs: { keys: ["[1]", "[1, 2, 3]"] },
    watch: [...SENT, "ms"],
    differences: [
      {
        note: "Millrace sends a full batch immediately.",
        on: { keys: "[1, 2]" },
        advice: "To keep time between queries, add a rate limit to the Task that loads the batch.",
      },
    ],
  },
  {
    theirs: "const loader = new DataLoader(async () => []);\nloader.load(1)",
    ours: "const get = Task.batch(() => Task.ok(new Map()));\nget(1)()",
    differences: [
      {
        note: "You may leave a missing key out of the Map. DataLoader needs one array item for each key.",
        advice: "Check the value for `undefined`.",
      },
    ],
  },
  {
    theirs: "const loader = new DataLoader(async () => [value]);\nloader.load(1)",
    ours: "const get = Task.batch(() => Task.ok(new Map([[1, value]])));\nget(1)()",
    inputs: { value: ["2", "null", "undefined"] },
    types: { value: "number | Error" },
    differences: [
      {
        note: "An `Error` in the Map is an ordinary value. It does not make its key fail.",
        on: { value: 'new Error("forbidden")' },
        fix: "const get = Task.batch(() => Task.ok(new Map([[1, value]])));\nTask.flatMap(get(1), (x) => (x instanceof Error ? Task.err(x) : Task.ok(x)))()",
      },
    ],
  },
];

const LOAD_TWICE = "await loader.load(key).catch(() => {});\nloader.load(key)";
const GET_TWICE = "await get(key)();\nget(key)()";
const GET_AGAIN = `await ${GET_ALL};\nget(0)()`;
const FORBIDDEN = 'new Error("forbidden")';

export const caching: Pair[] = [
  {
    theirs: `${LOADER}\n${LOAD_TWICE}`,
    ours: `${BATCH}\n${GET_TWICE}`,
    watch: SENT,
    differences: [
      {
        note: "`Task.batch` has no cache.",
        on: { key: ["1", "404"] },
        fix: `${CACHED}\n${GET_TWICE}`,
      },
    ],
    note: "Both caches keep a missing value. Neither cache keeps the error of a failed query.",
  },
  {
    theirs: `const loader = new DataLoader(findArray, { cache: false });\n${LOAD_ALL}`,
    ours: `${BATCH}\n${GET_ALL}`,
    watch: SENT,
    differences: [
      {
        note: "Millrace sends a repeated key only once.",
        on: { keys: "[2, 1, 2]" },
        advice: "Every caller still gets the value. Do not batch writes that must run twice.",
      },
    ],
  },
  {
    theirs: `${LOADER}\nawait loader.loadMany(keys);\nloader.load(0)`,
    ours: `const get = Task.cache(Task.batch(findMap, { maxSize: Infinity }));\n${GET_AGAIN}`,
    inputs: { keys: ["[0, 1]"] },
    watch: ["result", "queries.length"],
    differences: [
      {
        note: "The cache keeps 1,000 values by default.",
        on: { keys: "[...Array(1001).keys()]" },
        fix: `const get = Task.cache(Task.batch(findMap, { maxSize: Infinity }), { maxSize: Infinity });\n${GET_AGAIN}`,
      },
    ],
  },
  {
    theirs: `${LOADER}\nawait loader.loadMany([1, 2]);\nloader.clear(1);\nloader.loadMany([1, 2])`,
    ours: `${CACHED}\nawait Task.all([1, 2].map(get))();\nget.clear(1);\nTask.all([1, 2].map(get))()`,
    refused: true,
    watch: SENT,
    differences: [
      {
        note: "In Millrace, `clear` removes every value. `delete` removes one.",
        fix: `${CACHED}\nawait Task.all([1, 2].map(get))();\nget.delete(1);\nTask.all([1, 2].map(get))()`,
      },
    ],
  },
  {
    theirs: `${LOADER}\nawait loader.load(1);\nloader.clearAll();\nloader.load(1)`,
    ours: `${CACHED}\nawait get(1)();\nget.clear();\nget(1)()`,
    watch: SENT,
  },
  {
    theirs: `const loader = new DataLoader(findArray, { cacheKeyFn: String });\n${LOAD_ALL}`,
    ours: `const get = Task.cache(Task.batch(findMap), { key: String });\n${GET_ALL}`,
    inputs: { keys: ["[1, 2]", '[1, "1", 2]'] },
    watch: SENT,
  },
  {
    theirs: `const loader = new DataLoader(async (xs) => (await findArray(xs)).map(() => ${FORBIDDEN}));\nawait loader.load(1).catch(() => {});\nloader.load(1)`,
    ours: `${BATCH}\nconst check = Task.cache((x: number) => Task.flatMap(get(x), () => Task.err(${FORBIDDEN})));\nawait check(1)();\ncheck(1)()`,
    link: "Task.cache",
    watch: SENT,
    differences: [
      {
        note: "DataLoader caches the error of one key. `Task.cache` never keeps an `Err`.",
        fix: `${CACHED}\nconst check = (x) => Task.flatMap(get(x), () => Task.err(${FORBIDDEN}));\nawait check(1)();\ncheck(1)()`,
      },
    ],
  },
];
