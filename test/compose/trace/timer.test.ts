import { inspect } from "node:util";
import { map, Pipeline, pipe, pipeAsync, Result, Task, Trace, take, Workflow } from "millrace";
import { beforeEach, expect, expectTypeOf, it, vi } from "vitest";
import { pipe as browserPipe } from "../../../lib/index.js";

let now = 0;
beforeEach(() => {
  now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now);
});

function spend<T>(ms: number, value: T) {
  now += ms;
  return value;
}
async function spendLater<T>(ms: number, value: T) {
  await Promise.resolve();
  return spend(ms, value);
}
const rowsOf = (timer: Trace.Timer) =>
  timer.timings().map((row) => [row.name, row.calls, row.failures, Math.round(row.totalMs)]);

it("times each step of a pipe, and keeps steps of one name apart", () => {
  const timer = Trace.timer();
  const double = (n: number) => spend(2, n * 2);
  const out = timer.pipe(1, double, double, (n) => spend(5, n.toFixed()));
  expect(out).toBe("4");
  expectTypeOf(out).toEqualTypeOf<string>();
  expect(rowsOf(timer)).toEqual([
    ["double", 1, 0, 2],
    ["double", 1, 0, 2],
    ["step 3", 1, 0, 5],
  ]);
});

it("leaves fusion as it is, so an endless source still ends", () => {
  function* naturals() {
    for (let n = 0; ; n++) yield n;
  }
  const timer = Trace.timer();
  const slow = (n: number) => spend(1, n);
  expect(timer.pipe(naturals(), map(slow), take(3))).toEqual([0, 1, 2]);
  expect(rowsOf(timer)).toEqual([["map + take", 1, 0, 3]]);
});

it("times an async step until it settles, and a thenable too", async () => {
  const timer = Trace.timer();
  const load = (id: string) => spendLater(40, id.length);
  // biome-ignore lint/suspicious/noThenProperty: it stands for a query builder
  const query = (n: number) => ({ then: (done: (n: number) => void) => done(spend(7, n)) });
  expect(await timer.pipeAsync("abc", load, query)).toBe(3);
  expect(rowsOf(timer)).toEqual([
    ["load", 1, 0, 40],
    ["query", 1, 0, 7],
  ]);
});

it("adds up the calls of a step, and counts exceptions, rejections and Errs", async () => {
  const timer = Trace.timer();
  const bug = new Error("bug");
  const call = timer.step("call", (ms: number, end: () => unknown) => spend(ms, end)());
  const crash = () => {
    throw bug;
  };
  expect(call(1, () => null)).toBe(null);
  expect(() => call(2, crash)).toThrow(bug);
  await expect(call(8, async () => crash())).rejects.toBe(bug);
  expect(call(3, () => Result.err("no"))).toEqual(Result.err("no"));
  expect(timer.timings()).toEqual([{ name: "call", calls: 4, failures: 3, totalMs: 14, maxMs: 8 }]);
  timer.reset();
  expect(timer.timings()).toEqual([]);
});

it("keeps the types of a step in a pipe, and of a Task, whose signal it passes on", async () => {
  const timer = Trace.timer();
  const length = pipe(
    "tea",
    timer.step("length", (text) => text.length),
  );
  expectTypeOf(length).toEqualTypeOf<number>();
  const task = timer.step("task", Task.ok(1));
  expectTypeOf(task).toExtend<Task<number, never>>();
  await expect(task(AbortSignal.abort("stop"))).rejects.toBe("stop");
});

it("times a Pipeline through onStep", () => {
  const timer = Trace.timer();
  const parse = Pipeline.empty<string>()
    .pipe("trim", (text) => spend(1, text.trim()))
    .pipe("number", (text) => spend(4, Number(text)))
    .onStep(timer.onStep);
  expect([parse.run(" 1"), parse.run("2 ")]).toEqual([1, 2]);
  expect(rowsOf(timer)).toEqual([
    ["trim", 2, 0, 2],
    ["number", 2, 0, 8],
  ]);
});

it("times workflow runs, with one row for all items and none for a skipped step", async () => {
  const timer = Trace.timer();
  const mail = Workflow.create<{ to: string[] }>("mail")
    .step("never", () => 1, { when: () => false })
    .each(
      "all",
      ({ to }) => to,
      (one) => one.try("send", ({ item }) => spend(10, item ? Result.ok(1) : Result.err("empty"))),
    );
  await mail.run({ to: ["a", "b"] }, { onEvent: timer.onEvent });
  await mail.run({ to: [""] }, { onEvent: timer.onEvent });
  expect(rowsOf(timer)).toEqual([
    ["mail", 2, 1, 30],
    ["mail/all", 2, 1, 30],
    ["mail/all/*/send", 3, 1, 30],
  ]);
});

it("prints a table, in which a name stays on its line", () => {
  const timer = Trace.timer();
  const wait = timer.step("load\nall", (ms: number) => spend(ms, ms));
  wait(1500);
  wait(100);
  timer.step("sum", () => spend(0.25, 0))();
  expect(String(timer).split("\n")).toEqual([
    "step      calls  failed   total    mean     max",
    "load all      2       0  1.60 s  800 ms  1.50 s",
    "sum           1       0  250 µs  250 µs  250 µs",
  ]);
  expect(inspect(timer)).toBe(String(timer));
});

it("when disabled, puts nothing between the caller and the steps", async () => {
  const timer = Trace.timer({ enabled: false });
  expect(timer.pipe).toBe(browserPipe);
  expect(timer.pipeAsync).toBe(pipeAsync);
  expect(timer.step("abs", Math.abs)).toBe(Math.abs);
  Pipeline.of(1).pipe(String).onStep(timer.onStep).run();
  await Workflow.create("empty").run({}, { onEvent: timer.onEvent });
  expect(timer.timings()).toEqual([]);
});

it("names a bad argument", () => {
  const timer = Trace.timer();
  expect(() => Trace.timer({ enabled: "0" as never })).toThrow('must be a boolean, got "0"');
  expect(() => timer.step(Math.abs as never, Math.abs)).toThrow("timer.step: name must be");
  expect(() => timer.step("a", 1 as never)).toThrow("timer.step: step must be a function, got 1");
  expect(() => timer.pipe(1, undefined as never)).toThrow("timer.pipe: step 1 must be a function");
});
