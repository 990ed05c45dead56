import type { Pair } from "../pairs/types.js";

const LOG = { inputs: { log: ["(x) => started.push(x)"] }, watch: ["result", "started"] };
const GONE = 'class Gone extends TaggedError("Gone") {}';

export const betterResults: Pair[] = [
  {
    theirs: "r.map(f)",
    ours: "Result.map(r, f)",
    differences: [
      {
        note: "An exception in any callback reaches the caller unchanged.",
        on: { f: '() => { throw new Error("bug"); }' },
        advice: "Catch your own exception, not a `Panic`.",
      },
    ],
  },
  { theirs: "r.mapError(f)", ours: "Result.mapError(r, f)" },
  { theirs: "r.andThen(check)", ours: "Result.flatMap(r, check)" },
  { theirs: "r.tryRecover(check)", ours: "Result.recover(r, check)" },
  { theirs: "r.tap(log)", ours: "Result.tap(r, log)", ...LOG },
  { theirs: "r.tapError(log)", ours: "Result.tapError(r, log)", ...LOG },
  { theirs: "r.match({ ok: f, err: String })", ours: "Result.match(r, { ok: f, err: String })" },
  { theirs: "r.unwrapOr(0)", ours: "Result.getOrElse(r, 0)" },
  { theirs: "r.unwrap()", ours: "Result.unwrap(r)" },
  {
    theirs: "Result.try({ try: () => JSON.parse(text), catch: String })",
    ours: "Result.try(() => JSON.parse(text), String)",
  },
  {
    theirs: "Result.gen(function* () { return Result.ok(f(yield* r)); })",
    ours: "Result.gen(function* (bind) { return Result.ok(f(yield* bind(r))); })",
  },
  { theirs: "Result.all(list)", ours: "Result.all(list)" },
  { theirs: "Result.partition(list)", ours: "Result.partition(list)" },
  {
    theirs: `${GONE}\nmatchError(new Gone(), { Gone: () => 404 })`,
    ours: `${GONE}\nmatchError(new Gone(), { Gone: () => 404 })`,
    link: "matchError",
  },
  {
    theirs: `${GONE}\nmatchErrorPartial(new Gone(), {}, () => 500)`,
    ours: `${GONE}\nmatchError(new Gone(), {}, () => 500)`,
    link: "matchError",
  },
];

export const betterAsync: Pair[] = [
  {
    theirs: "Result.tryPromise({ try: () => load(id), catch: String })",
    ours: "Result.tryPromise(() => load(id), String)",
  },
  {
    theirs:
      'Result.tryPromise({ try: work, catch: String }, { retry: { times: 2, delayMs: 50, backoff: "constant" } })',
    ours: "pipe(Task.try(work, String), Task.retry({ attempts: 3, delayMs: 50, factor: 1, jitter: 0 }))()",
    inputs: { work: ["failing(1)", "failing(0)", "failing(99)"] },
    watch: ["result", "calls", "ms"],
  },
  {
    theirs: "r.andThenAsync(async (x) => check(x))",
    ours: "Result.flatMapAsync(r, async (x) => check(x))",
  },
  {
    theirs:
      "Result.gen(async function* () { return Result.ok(yield* Result.await(Promise.resolve(r))); })",
    ours: "Task.gen(function* (bind) { return Result.ok(yield* bind(Task.from(r))); })()",
  },
  {
    theirs:
      "Result.allAsync(ids.map((x) => Result.tryPromise({ try: () => load(x), catch: (error) => error })))",
    ours: "Task.all(ids.map(loadTask))()",
    differences: [
      {
        note: "better-result gives the first error in the list. Millrace gives the first in time.",
        on: { ids: "[-30, -10]" },
        fix: "pipe(Task.allSettled(ids.map(loadTask)), Task.flatMap((all) => Result.all(all)))()",
      },
    ],
  },
];
