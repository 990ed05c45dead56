import { Workflow } from "millrace";
import { describe, expect, it } from "vitest";

const start = Workflow.create("test");
const two = start.step("a", () => 1).step("b", () => 2);
const one = () => 1;
const bad = (value: unknown) => value as never;

describe("building", () => {
  it("never changes a workflow", () => {
    const changed = [
      two.step("c", one),
      two.insertBefore("a", (steps) => steps.step("c", one)),
      two.insertAfter("a", (steps) => steps.step("c", one).step("d", one)),
      two.remove("a"),
      two,
    ];
    expect(changed.map(({ stepNames }) => stepNames.join(""))).toEqual([
      "abc",
      "cab",
      "acdb",
      "b",
      "ab",
    ]);
  });

  it("runs inserted steps in their place", async () => {
    const report = await two.insertAfter("a", (steps) => steps.step("seen", (c) => c)).run({});
    expect(report.context).toEqual({ a: 1, seen: { a: 1 }, b: 2 });
  });

  it.each<[string, () => unknown]>([
    ['create: name must be a string that is not blank, got " "', () => Workflow.create(" ")],
    ['step: name must be one that no other step has, got "a"', () => two.step(bad("a"), one)],
    [
      'exitIf: name must be one that no other step has, got "a"',
      () => two.exitIf(bad("a"), () => true),
    ],
    ["insertAfter: name must be one that no other", () => two.insertAfter("a", bad(two))],
    ["remove: name must be that of one of the workflow's steps", () => two.remove("c")],
    ["try: work must be a function, got 3", () => start.try("a", bad(3))],
    ['undo, undoUnknown, got "undoo"', () => start.step("a", one, bad({ undoo: one }))],
    ["step: undo must be a function, got null", () => start.step("a", one, bad({ undo: null }))],
    ["merge must be left out", () => start.step("a", one, bad({ merge: true, replace: "b" }))],
    [
      "use: body must be a workflow",
      () =>
        start.use(
          "a",
          bad(() => undefined),
        ),
    ],
    ['parallel: branch "x" must be a workflow', () => start.parallel("a", bad({ x: 1 }))],
    ["parallel: branches must be an object", () => start.parallel("a", bad([two]))],
    ["concurrency must be a whole number", () => start.parallel("a", {}, { concurrency: 0 })],
    ["each: items must be a function, got an array", () => start.each("a", bad([]), two)],
    ["loop: max must be a whole number of at least 1", () => start.loop("a", two, bad(undefined))],
    ["got Infinity", () => start.loop("a", two, { until: () => true, max: Infinity })],
    ["loop: until must be a function", () => start.loop("a", two, bad({ max: 1 }))],
    ["run: input must be an object of named values, got 7", () => two.run(bad(7))],
    ["run: signal must be an AbortSignal", () => two.run({}, { signal: bad({}) })],
    ["run: logger.debug must be a function", () => two.run({}, { logger: bad({}) })],
    ["task: input must be", () => two.task(bad(null))],
    ["stepper: name must be that of one", () => two.stepper({}, { startAt: "c" })],
    [
      "toHtml: run must be a report, an inspection or a stepper, got a promise",
      () => two.toHtml(bad(two.run({}))),
    ],
  ])("says at once: %s", (message, build) => {
    expect(build).toThrow(message);
  });

  it.each([
    ['step "a": the work must be a Task or a Result, got 1', start.try("a", bad(one))],
    ["each: the items must be an iterable, got 1", start.each("a", bad(one), two)],
    ["use: the input must be an object", start.use("a", two, { input: bad(one) })],
  ])("crashes with: %s", async (message, workflow) => {
    const report = await workflow.run({});
    expect([report.status, String(report.error)]).toEqual([
      "crashed",
      expect.stringContaining(message),
    ]);
  });
});
