import type { Pair } from "../pairs/types.js";

export const eithers: Pair[] = [
  { theirs: "pipe(2, f, f)", ours: "pipe(2, f, f)" },
  { theirs: "flow(f, f)(2)", ours: "flow(f, f)(2)" },
  { theirs: "Either.right(2)", ours: "Result.ok(2)" },
  { theirs: 'Either.left("gone")', ours: 'Result.err("gone")' },
  { theirs: "Either.flatMap(r, check)", ours: "Result.flatMap(r, check)" },
  { theirs: "Either.mapLeft(r, f)", ours: "Result.mapError(r, f)" },
  {
    theirs: "Either.match(r, { onRight: f, onLeft: String })",
    ours: "Result.match(r, { ok: f, err: String })",
  },
  {
    theirs: "Either.try({ try: () => JSON.parse(text), catch: String })",
    ours: "Result.try(() => JSON.parse(text), String)",
  },
  {
    theirs: "Either.gen(function* () { return f(yield* r); })",
    ours: "Result.gen(function* (bind) { return Result.ok(f(yield* bind(r))); })",
    note: "The generator returns a Result, not a bare value.",
  },
  { theirs: "Either.all(list)", ours: "Result.all(list)" },
  {
    theirs: "Option.getOrElse(Option.fromNullable(value), () => 1)",
    ours: "Option.getOrElse(Option.fromNullable(value), 1)",
    inputs: { value: ["0", "null", "undefined"] },
  },
  {
    theirs:
      'class Gone extends Data.TaggedError("Gone")<{ id: number }> {}\nnew Gone({ id: 7 }).id',
    ours: 'class Gone extends TaggedError("Gone")<{ id: number }> {}\nnew Gone({ id: 7 }).id',
  },
];

const TWO = { ids: ["[30, 10]", "[-30, 10]"] };
const TRIES = {
  inputs: { work: ["failing(1)", "failing(99)"] },
  watch: ["result", "calls"],
};
const WORK = "Effect.tryPromise({ try: work, catch: String })";

export const effects: Pair[] = [
  { theirs: "Effect.succeed(2)", ours: "Task.ok(2)" },
  { theirs: 'Effect.fail("gone")', ours: 'Task.err("gone")' },
  {
    theirs: "Effect.tryPromise({ try: (signal) => load(id, signal), catch: String })",
    ours: "Task.try(({ signal }) => load(id, signal), String)",
  },
  {
    theirs:
      "Effect.async((resume) => loadBack(id, (error, x) => resume(error ? Effect.fail(error) : Effect.succeed(x))))",
    ours: "Task.fromCallback((done) => loadBack(id, done), (error) => error)",
  },
  {
    theirs: "Effect.flatMap(loadEffect(id), loadEffect)",
    ours: "Task.flatMap(loadTask(id), loadTask)",
    note: "It also replaces `andThen`.",
  },
  {
    theirs: "Effect.tap(loadEffect(10), () => r)",
    ours: "Task.tap(loadTask(10), () => r)",
    inputs: { r: ["ok(2)", 'err("gone")'] },
  },
  {
    theirs: "Effect.catchAll(loadEffect(id), () => loadEffect(5))",
    ours: "Task.recover(loadTask(id), () => loadTask(5))",
  },
  {
    theirs: 'Effect.catchTag(Effect.fail(error), "Gone", () => Effect.succeed(0))',
    ours: "Task.recover(Task.err(error), (e) => matchError(e, { Gone: () => Task.ok(0) }, Task.err))",
    inputs: { error: ['{ _tag: "Gone" }', '{ _tag: "Busy" }'] },
    note: "It also replaces `catchTags`.",
  },
  {
    theirs: "Effect.gen(function* () { return f(yield* loadEffect(id)); })",
    ours: "Task.gen(function* (bind) { return Result.ok(f(yield* bind(loadTask(id)))); })",
    note: "The generator returns a Result or a Task, not a bare value.",
  },
  {
    theirs: "Effect.all(ids.map(loadEffect))",
    ours: "Task.all(ids.map(loadTask))",
    differences: [
      {
        note: "Millrace runs all the Tasks at once by default.",
        watch: ["mostAtOnce"],
        fix: "Task.all(ids.map(loadTask), { concurrency: 1 })",
      },
    ],
  },
  {
    theirs: "Effect.forEach(ids, loadEffect, { concurrency: 2 })",
    ours: "Task.traverse(ids, loadTask, { concurrency: 2 })",
    watch: ["result", "mostAtOnce", "finished"],
  },
  {
    theirs: "Effect.validateAll(ids, loadEffect)",
    ours: "Task.validate(ids.map(loadTask), { concurrency: 1 })",
    inputs: { ids: ["[30, 10]", "[]", "[-30, 20, -10]"] },
  },
  {
    theirs: "Effect.race(loadEffect(30), loadEffect(id))",
    ours: "Task.race([loadTask(30), loadTask(id)])",
    inputs: { id: ["10", "50"] },
    differences: [
      {
        note: "`Task.race` ends with the first Result, also an `Err`. It is like `raceFirst`.",
        on: { id: "-10" },
        fix: "Task.firstOk([loadTask(30), loadTask(id)])",
      },
    ],
  },
  {
    theirs: "Effect.firstSuccessOf(ids.map(loadEffect))",
    ours: "Task.firstOk(ids.map(loadTask), { concurrency: 1 })",
    inputs: TWO,
    differences: [
      {
        note: "If all fail, Millrace gives every error.",
        on: { ids: "[-30, -10]" },
        fix: "pipe(Task.firstOk(ids.map(loadTask), { concurrency: 1 }), Task.mapError(last()))",
      },
    ],
  },
  {
    theirs: `Effect.retry(${WORK}, { times: 3 })`,
    ours: "Task.retry(Task.try(work, String), { attempts: 4, delayMs: 0 })",
    ...TRIES,
    note: "`attempts` counts the first call too. Millrace waits between calls by default. Options replace a `Schedule`.",
  },
  {
    theirs: "Effect.repeat(loadEffect(id), { times: 2 })",
    ours: "Task.repeat(loadTask(id), { times: 2 })",
    inputs: { id: ["-10"] },
    watch: ["result", "calls"],
    differences: [
      {
        note: "In Millrace, `times` counts the first run too.",
        on: { id: "10" },
        fix: "Task.repeat(loadTask(id), { times: 3 })",
      },
    ],
  },
  {
    theirs: 'Effect.timeoutFail(loadEffect(id), { duration: 50, onTimeout: () => "slow" })',
    ours: 'Task.timeout(loadTask(id), 50, { error: () => "slow" })',
    inputs: { id: ["10", "-10", "80"] },
    watch: ["result", "finished"],
  },
  {
    theirs:
      'const slots = Effect.unsafeMakeSemaphore(1);\nEffect.all(ids.map((x) => slots.withPermits(1)(loadEffect(x))), { concurrency: "unbounded" })',
    ours: "const slots = Task.limit(1);\nTask.all(ids.map((x) => slots(loadTask(x))))",
    watch: ["result", "mostAtOnce"],
    note: "For a `RateLimiter`, use [`Task.rateLimit`](/reference/Task/rateLimit/).",
  },
  {
    theirs: "Effect.ensuring(loadEffect(id), Effect.sync(() => finished.push(0)))",
    ours: "Task.finally(loadTask(id), () => finished.push(0))",
    watch: ["result", "finished"],
  },
  {
    theirs:
      "Effect.acquireUseRelease(Effect.succeed(id), loadEffect, () => Effect.sync(() => finished.push(0)))",
    ours: "Task.withResource(Task.ok(id), loadTask, () => finished.push(0))",
    watch: ["result", "finished"],
  },
  {
    theirs: "Effect.runPromise(loadEffect(id))",
    ours: "loadTask(id)()",
    note: "For `runFork`, use [`Task.start`](/reference/Task/start/).",
    inputs: { id: ["10"] },
    differences: [
      {
        note: "Millrace resolves with a Result, also after a failure.",
        fix: "loadTask(id)().then(Result.unwrap)",
      },
    ],
  },
  {
    theirs:
      "Effect.runPromise(Stream.fromIterable(ids).pipe(Stream.mapEffect(loadEffect), Stream.runCollect)).then(Chunk.toArray)",
    ours: "pipe(ids, Stream.mapTask(loadTask), Stream.map(Result.unwrap), Stream.toArray())",
    inputs: { ids: ["[30, 10]", "[]"] },
    note: "`Stream.mapTask` gives a Result for each item, so a failure does not end the stream.",
  },
  {
    theirs:
      "Effect.runPromise(Stream.fromIterable(ids).pipe(Stream.grouped(2), Stream.runForEach((group) => Effect.sync(() => started.push([...group])))))",
    ours: "pipe(ids, Stream.chunk(2), Stream.forEach((group) => started.push(group)))",
    inputs: { ids: ["[1, 2, 3]", "[]"] },
    watch: ["started"],
    note: "For `groupedWithin`, add `{ maxWaitMs }`.",
  },
];
