import type { Pair } from "../pairs/types.js";

const tee = (theirs: string, ours: string, r: string): Pair => ({
  theirs: `r.${theirs}(log)`,
  ours: `Result.${ours}(r, log)`,
  inputs: { r: [r, r === "ok(2)" ? 'err("gone")' : "ok(2)"], log: ["(x) => started.push(x)"] },
  watch: ["result", "started"],
  differences: [
    {
      note: "An exception in the callback reaches the caller.",
      on: { log: '() => { throw new Error("bug"); }' },
      fix: `Result.${ours}(r, (x) => void Result.try(() => log(x)))`,
    },
  ],
});

const withCleanup = (body: string) => `{ try { ${body} } finally { started.push("cleanup"); } }`;

export const results: Pair[] = [
  { theirs: "ok(2)", ours: "Result.ok(2)" },
  { theirs: 'err("gone")', ours: 'Result.err("gone")' },
  { theirs: "r.isOk()", ours: "Result.isOk(r)", note: "You can also read `r.ok`." },
  { theirs: "r.isErr()", ours: "Result.isErr(r)" },
  { theirs: "r.map(f)", ours: "Result.map(r, f)" },
  { theirs: "r.mapErr(f)", ours: "Result.mapError(r, f)" },
  { theirs: "r.andThen(check)", ours: "Result.flatMap(r, check)" },
  { theirs: "r.orElse(check)", ours: "Result.recover(r, check)" },
  tee("andTee", "tap", "ok(2)"),
  tee("orTee", "tapError", 'err("gone")'),
  {
    theirs: "r.andThrough(check)",
    ours: "Result.flatMap(r, (x) => Result.map(check(x), () => x))",
  },
  { theirs: "r.match(f, String)", ours: "Result.match(r, { ok: f, err: String })" },
  {
    theirs: "r.unwrapOr(fallback)",
    ours: "Result.getOrElse(r, fallback)",
    inputs: { r: ['err("gone")', "ok(2)", "ok(undefined)"], fallback: ["0", "undefined"] },
    differences: [
      {
        note: "Millrace calls a fallback that is a function.",
        on: { fallback: "() => 0" },
        fix: "Result.getOrElse(r, () => fallback)",
      },
    ],
  },
  {
    theirs: "r._unsafeUnwrap()",
    ours: "Result.unwrap(r)",
    inputs: { r: ["ok(2)", "ok(undefined)"] },
    differences: [
      {
        note: "Millrace throws a [`Panic`](/reference/Panic/).",
        on: { r: 'err("gone")' },
        advice: "Read the error from its `cause`.",
      },
    ],
  },
  {
    theirs: "fromThrowable(parse)(text)",
    ours: "Result.fromThrowable(parse)(text)",
    inputs: { parse: ["JSON.parse"], text: ['"[1]"', '"null"'] },
    differences: [
      {
        note: "Millrace wraps what was thrown in an [`UnhandledException`](/reference/UnhandledException/).",
        on: { parse: '() => { throw "bad"; }' },
        fix: "Result.fromThrowable(parse, (thrown) => thrown)(text)",
      },
    ],
  },
  {
    theirs: "safeTry(function* () { return ok(f(yield* r)); })",
    ours: "Result.gen(function* (bind) { return Result.ok(f(yield* bind(r))); })",
  },
  {
    theirs: `safeTry(function* () ${withCleanup("return ok(yield* r);")})`,
    ours: `Result.gen(function* (bind) ${withCleanup("return Result.ok(yield* bind(r));")})`,
    inputs: { r: ["ok(2)"] },
    watch: ["result", "started"],
    differences: [
      {
        note: "Millrace runs a `finally` block when an `Err` ends the generator.",
        on: { r: 'err("gone")' },
        advice: "Move code that must run only after a success out of `finally`.",
      },
    ],
  },
  { theirs: "Result.combine(list)", ours: "Result.all(list)" },
  {
    theirs: "Result.combineWithAllErrors(list)",
    ours: "Validation.all(list.map((each) => Validation.fromResult(each)))",
  },
];

const THEIR_LOADS = "ids.map((x) => fromPromise(load(x), (error) => error))";

export const asyncResults: Pair[] = [
  { theirs: "okAsync(2)", ours: "Task.ok(2)()" },
  { theirs: 'errAsync("gone")', ours: 'Task.err("gone")()' },
  {
    theirs: "fromPromise(load(id), String)",
    ours: "Result.tryPromise(() => load(id), String)",
    note: "Millrace takes a function, not a promise.",
  },
  {
    theirs: "await fromPromise(load(id), String)",
    ours: "await Task.try(() => load(id), String)",
    refused: true,
    watch: ["calls"],
    differences: [
      {
        note: "A `ResultAsync` is already running. A Task starts when you call it, and each call runs it again.",
        fix: "await Task.try(() => load(id), String)()",
      },
    ],
  },
  {
    theirs: "fromAsyncThrowable(load, String)(id)",
    ours: "Result.fromThrowableAsync(load, String)(id)",
  },
  {
    theirs: "r.asyncMap(load)",
    ours: "Result.mapAsync(r, load)",
    inputs: { r: ["ok(2)", "ok(-2)", 'err("gone")'] },
  },
  {
    theirs: "r.asyncAndThen((x) => fromPromise(load(x), String))",
    ours: "Result.flatMapAsync(r, (x) => Result.tryPromise(() => load(x), String))",
    inputs: { r: ["ok(2)", "ok(-2)", 'err("gone")'] },
  },
  {
    theirs:
      "safeTry(async function* () { return ok(f(yield* fromPromise(load(id), (error) => error))); })",
    ours: "Task.gen(function* (bind) { return Result.ok(f(yield* bind(loadTask(id)))); })()",
  },
  {
    theirs: `ResultAsync.combine(${THEIR_LOADS})`,
    ours: "Task.all(ids.map(loadTask))()",
    differences: [
      {
        note: "neverthrow gives the first error in the list. Millrace gives the first in time, and aborts the other calls.",
        on: { ids: "[-30, -10]" },
        fix: "pipe(Task.allSettled(ids.map(loadTask)), Task.flatMap((all) => Result.all(all)))()",
      },
    ],
  },
  {
    theirs: `ResultAsync.combineWithAllErrors(${THEIR_LOADS})`,
    ours: "Task.validate(ids.map(loadTask))()",
    inputs: { ids: ["[30, 10]", "[]", "[-30, 20, -10]"] },
  },
];
