import { Result, Task, Workflow } from "millrace";
import { describe, expect, it, onTestFinished, vi } from "vitest";

const start = Workflow.create("test");
const inner = start.step("a", () => 1);

describe.each<[string, () => never]>([
  ["an Err", () => Result.err("no") as never],
  ["a promise of an Err", (async () => Result.err("no")) as never],
  ["a Task", () => Task.err("no") as never],
])("%s from JavaScript, where no type stops it,", (_, given) => {
  it.each<[string, () => { run(input: object): Promise<Workflow.Report<unknown, unknown>> }]>([
    ["when", () => start.step("x", () => 1, { when: given })],
    ["exitIf", () => start.exitIf("x", given)],
    ["until", () => start.loop("x", inner, { until: given, max: 2 })],
    ["the items", () => start.each("x", given, inner)],
    ["input", () => start.use("x", inner, { input: given })],
    ["the time of a sleep", () => start.sleep("x", given)],
    ["timeoutMs", () => start.waitFor("x", () => 1, { timeoutMs: given })],
  ])("crashes the run as the answer of %s", async (_, build) => {
    expect(await build().run({})).toMatchObject({
      status: "crashed",
      error: expect.any(TypeError),
    });
  });

  it("fails the wait as the result of remind", async () => {
    const order = start.waitFor("x", () => 1, { timeoutMs: 1e6, remindAfterMs: 0, remind: given });
    expect(await order.run({})).toMatchObject({ status: "failed", error: "no" });
  });

  it("is logged as the result of onEvent", async () => {
    const logger = { debug() {}, info() {}, warn() {}, error: vi.fn() };
    expect((await inner.run({}, { onEvent: given, logger })).status).toBe("ok");
    expect(logger.error).toHaveBeenCalledWith(
      expect.objectContaining({ err: "no" }),
      "onEvent failed",
    );
  });

  it("is printed once as the result of onEvent, if there is no logger", async () => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => printed.mockRestore());
    await inner.start({}, { onEvent: given }).report();
    expect(printed.mock.calls).toEqual([['Workflow "test": onEvent failed', "no"]]);
  });
});

it("refuses at compile time each callback whose Task or Result would go unseen", () => {
  const task = () => Task.ok(true);
  const result = async () => Result.ok(true);
  const mistakes = () => [
    // @ts-expect-error
    start.step("x", task),
    // @ts-expect-error
    start.step("x", result),
    // @ts-expect-error
    start.waitFor("x", task),
    // @ts-expect-error
    start.waitFor("x", result),
    // @ts-expect-error
    start.step("x", () => 1, { when: task }),
    // @ts-expect-error
    start.exitIf("x", result),
    // @ts-expect-error
    start.loop("x", inner, { until: task, max: 2 }),
    // @ts-expect-error
    start.each("x", () => Task.ok([1]), inner),
    // @ts-expect-error
    start.sleep("x", () => Task.ok(1)),
  ];
  expect(mistakes).not.toThrow();
});
