import { LoopLimitError, Result, Workflow } from "millrace";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { abortAfter, crash, hang, rowsOf, settled, undoLog, wait } from "./support.js";

beforeEach(() => void vi.useFakeTimers());

const start = Workflow.create<{ n: number }>("test");
const double = Workflow.create<{ n: number }>("double").step("twice", ({ n }) => n * 2);

function gauge() {
  const seen = { now: 0, most: 0 };
  const work = async (ms: number) => {
    seen.most = Math.max(seen.most, ++seen.now);
    await wait(ms);
    seen.now--;
    return ms;
  };
  return { seen, work };
}

describe("use", () => {
  it("runs a workflow on the context or on a made input", async () => {
    const report = await start
      .use("a", double)
      .use("b", double, { input: ({ a }) => ({ n: a.twice }) })
      .use("c", double, { merge: true })
      .run({ n: 1 });
    expect(report.context).toEqual({ n: 1, a: { twice: 2 }, b: { twice: 4 }, twice: 2 });
  });

  it("ends only the inner workflow at an exit", async () => {
    const report = await start
      .use("inner", (steps) => steps.exitIf("now", () => true).step("never", () => 1))
      .step("after", () => 1)
      .run({ n: 1 });
    expect(rowsOf(report)).toEqual(["inner ok", "inner/now ok", "after ok"]);
  });

  it("fails at the end of an inner workflow that kept going", async () => {
    const checks = start.try("a", () => Result.err("a"), { keepGoing: true }).step("b", () => 1);
    const report = await start
      .use("checks", checks)
      .step("charge", () => 1)
      .run({ n: 1 });
    expect(rowsOf(report)).toEqual(["checks failed", "checks/a failed", "checks/b ok"]);
  });
});

describe("parallel", () => {
  it.each([
    [{}, 3],
    [{ concurrency: 2 }, 2],
  ])("joins by name, with %o at most %i at once", async (options, most) => {
    const { seen, work } = gauge();
    const after = (ms: number) => start.step("ms", () => work(ms));
    const workflow = start.parallel("all", { a: after(30), b: after(20), c: after(10) }, options);
    const { context } = await settled(workflow.run({ n: 1 }));
    expect(context.all).toEqual({ a: { ms: 30 }, b: { ms: 20 }, c: { ms: 10 } });
    expect(seen.most).toBe(most);
  });

  it("signals and awaits the others when one fails, and starts no more", async () => {
    const { undone, undo } = undoLog();
    const branches = {
      listens: start.step("a", hang),
      deaf: start.step("a", () => wait(50), undo("deaf")).step("b", () => 1),
      fails: start.try("a", () => wait(10).then(() => Result.err("no"))),
      waits: start.step("a", () => 1),
    };
    const report = await settled(start.parallel("p", branches, { concurrency: 3 }).run({ n: 1 }));
    expect([report.status, report.error, undone]).toEqual(["failed", "no", ["deaf"]]);
    expect(rowsOf(report)).toEqual([
      "p failed",
      "p/listens aborted",
      "p/listens/a aborted",
      "p/deaf aborted",
      "p/deaf/a ok",
      "p/fails failed",
      "p/fails/a failed",
    ]);
  });

  it("reports the earliest failure, unless a later branch has a bug", async () => {
    const failAt = (ms: number) => start.try("a", () => wait(ms).then(() => Result.err(ms)));
    const both = { slow: failAt(20), fast: failAt(10) };
    const failed = await settled(start.parallel("p", both).run({ n: 1 }));
    expect([failed.error, failed.errors.map(({ error }) => error)]).toEqual([10, [10, 20]]);
    const buggy = start.step("a", () => wait(30).then(crash("bug")));
    const crashed = await settled(start.parallel("p", { ...both, buggy }).run({ n: 1 }));
    expect([crashed.status, crashed.error]).toEqual(["crashed", "bug"]);
  });

  it("passes an abort down, with its reason", async () => {
    const inner = start.parallel("q", { b: start.step("c", hang) });
    const run = start.parallel("p", { a: inner }).run({ n: 1 }, { signal: abortAfter(5) });
    const { steps } = await settled(run);
    expect(steps.map(({ error }) => error)).toEqual(Array(5).fill("stop"));
  });
});

describe("each", () => {
  it.each([
    [{}, 1],
    [{ concurrency: 2 }, 2],
  ])("keeps the items' order, with %o at most %i at once", async (options, most) => {
    const { seen, work } = gauge();
    const workflow = start.each(
      "all",
      async () => new Set([30, 10, 20]),
      (steps) => steps.step("at", async ({ item, index, n }) => [index + n, await work(item)]),
      options,
    );
    const { context } = await settled(workflow.run({ n: 1 }));
    expect(context.all).toEqual([{ at: [1, 30] }, { at: [2, 10] }, { at: [3, 20] }]);
    expect(seen.most).toBe(most);
  });

  it("gives an empty list for no items", async () => {
    expect((await start.each("all", () => [], double).run({ n: 1 })).context.all).toEqual([]);
  });

  it.each([
    [false, [[1]]],
    [true, [[1], [3]]],
  ])("with keepGoing %s reports the failures of items %j", async (keepGoing, failed) => {
    const report = await start
      .each(
        "all",
        () => [0, 1, 2, 3],
        (steps) =>
          steps.try("even", (c) => (c.item % 2 ? Result.err(1) : Result.ok()), { keepGoing }),
      )
      .run({ n: 1 });
    expect(report.errors.map(({ path }) => path.slice(1, 2))).toEqual(failed);
  });

  it("does not make Node warn about listeners", async () => {
    const warn = vi.spyOn(process, "emitWarning");
    const workflow = start.each("all", () => Array(40), start.step("a", hang), { concurrency: 40 });
    const report = await settled(workflow.run({ n: 1 }, { signal: abortAfter(5) }));
    expect([report.steps.length, warn.mock.calls]).toEqual([81, []]);
  });
});

describe("loop", () => {
  const halve = (max: number) =>
    start.loop(
      "fit",
      (steps) =>
        steps.step("halve", ({ n }) => n / 2, { replace: "n" }).step("rounds", (c) => c.round),
      { until: ({ n }) => n <= 1, max },
    );

  it("carries replaced values from round to round", async () => {
    expect((await halve(3).run({ n: 8 })).context).toEqual({ n: 8, fit: { n: 1, rounds: 3 } });
  });

  it("fails when the rounds run out", async () => {
    const { status, error } = await halve(2).run({ n: 8 });
    expect([status, error instanceof LoopLimitError]).toEqual(["failed", true]);
    expect(error).toMatchObject({ step: "fit", max: 2 });
  });

  it("starts no round after an abort", async () => {
    const workflow = start.loop(
      "l",
      start.step("a", () => wait(10)),
      { until: () => false, max: 9 },
    );
    const report = await settled(workflow.run({ n: 1 }, { signal: abortAfter(5) }));
    expect(rowsOf(report)).toEqual(["l aborted", "l/1 ok", "l/1/a ok"]);
  });
});

it("gives the first step inside another a frozen context", async () => {
  const first = Workflow.create("first").step("is", (context) => Object.isFrozen(context));
  const { context } = await Workflow.create("outer")
    .use("made", first, { input: () => ({}) })
    .parallel("branches", { first })
    .each("items", () => [1], first)
    .loop("rounds", first, { until: () => true, max: 1 })
    .run({});
  const frozen = { is: true };
  expect(context).toEqual({
    made: frozen,
    branches: { first: frozen },
    items: [frozen],
    rounds: frozen,
  });
});
