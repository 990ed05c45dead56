import { HttpError, Result, Task, UndoError, Workflow } from "millrace";
import { describe, expect, it, vi } from "vitest";
import { crash } from "./support.js";

const start = Workflow.create("test");
const refuse = () => Result.err("no");
const stuck = start.step("car", () => 1, { undo: () => Result.err("closed") });
const undoErrors = [{ name: "car", path: ["car"], error: "closed" }];

it("throws an UndoError in place of an Err, so that a run which is half undone is not retried", async () => {
  const end = vi.fn(refuse);
  const task = Task.retry(stuck.try("end", end).task({}), { delayMs: 0 });
  const thrown = await task().catch((error) => error);
  expect(thrown).toBeInstanceOf(UndoError);
  expect([thrown.cause, Workflow.undoErrorsOf(thrown)]).toEqual(["no", undoErrors]);
  expect(end).toHaveBeenCalledOnce();
});

it("puts failed undos on the Ok of a run that recovered", async () => {
  const recover = () => Result.ok("later");
  const result = await start.use("inner", stuck.try("end", refuse), { recover }).task({})();
  expect(result.ok).toBe(true);
  expect(Workflow.undoErrorsOf(result)).toMatchObject([{ path: ["inner", "car"] }]);
});

it("throws an UndoError after a crash or an abort", async () => {
  const controller = new AbortController();
  const aborted = stuck.step("end", () => controller.abort("left")).task({})(controller.signal);
  const crashed = stuck.step("end", crash("bug")).task({})();
  const thrown = await Promise.all([aborted, crashed].map((run) => run.catch((error) => error)));
  expect(thrown).toEqual([expect.any(UndoError), expect.any(UndoError)]);
  expect(thrown.map(({ cause }) => cause)).toEqual(["left", "bug"]);
  expect(thrown.map(Workflow.undoErrorsOf)).toEqual([undoErrors, undoErrors]);
});

it("adds nothing when every undo succeeds", async () => {
  const clean = start.step("a", () => 1, { undo: () => 1 });
  const result = await clean.try("end", refuse).task({})();
  expect(result).toStrictEqual(Result.err("no"));
  await expect(clean.step("end", crash("bug")).task({})()).rejects.toBe("bug");
  expect([result, "bug", undefined].map(Workflow.undoErrorsOf)).toEqual([[], [], []]);
});

it.each<[string, () => unknown, unknown[]]>([
  ["a Response of 500", async () => new Response(null, { status: 500 }), [expect.any(HttpError)]],
  ["a Response of 204", async () => new Response(null, { status: 204 }), []],
  ["the report of a failed run", () => start.try("a", refuse).run({}), ["no"]],
  ["a list with an Err", () => Promise.all([Task.ok(1)(), Task.err("no")()]), ["no"]],
  ["a list of promises", () => [Promise.resolve(1), Promise.reject("no")], ["no"]],
  ["a list of Tasks", () => [Task.ok(1)], [expect.any(TypeError)]],
  ["a list of values", () => [1, Result.ok(2)], []],
  ["the report of a good run", () => start.run({}), []],
])("reads %s that an undo returns", async (_, undo, errors) => {
  const report = await start
    .step("a", () => 1, { undo })
    .try("end", refuse)
    .run({});
  expect(report.undoErrors.map(({ error }) => error)).toEqual(errors);
});

it("reports the failed undos of a workflow that a step runs as a Task", async () => {
  const inner = stuck.try("end", refuse);
  const report = await start.try("inner", () => inner.task({})).run({});
  expect(report.status).toBe("crashed");
  expect(report.undoErrors).toEqual([{ name: "car", path: ["inner", "car"], error: "closed" }]);
});

describe("retryUndo", () => {
  it("runs only the failed undos again, in their order and with their keys, until they succeed", async () => {
    const calls: string[] = [];
    const broken = new Set(["test/7/car#undo", "test/7/rooms/1/room#undo"]);
    const undo = (_: unknown, { idempotencyKey: key }: Workflow.UndoTools) => {
      calls.push(key);
      return broken.has(key) ? Result.err("closed") : Result.ok();
    };
    const run = start
      .step("car", () => 1, { undo })
      .each(
        "rooms",
        () => [1, 2],
        (room) => room.step("room", () => 1, { undo }),
      )
      .try("end", refuse)
      .start({}, { id: "7" });
    await expect(run.retryUndo()).rejects.toThrow("run.retryUndo: the run has not ended");
    const first = await run.report();

    calls.length = 0;
    broken.delete("test/7/car#undo");
    expect((await run.retryUndo()).undoErrors).toMatchObject([{ path: ["rooms", 1, "room"] }]);
    expect(calls).toEqual(["test/7/rooms/1/room#undo", "test/7/car#undo"]);

    calls.length = 0;
    broken.clear();
    const [last] = await Promise.all([run.retryUndo(), run.retryUndo()]);
    expect(calls).toEqual(["test/7/rooms/1/room#undo"]);
    expect(last).toMatchObject({ status: "failed", error: "no", undoErrors: [] });
    expect(last.steps.flatMap(({ undo }) => undo ?? [])).toEqual(["ok", "ok", "ok"]);
    expect([(await run.report()).undoErrors, (await run.inspect()).undoErrors]).toEqual([[], []]);
    expect(first.undoErrors).toHaveLength(2);
  });

  it("reaches an undo that failed before a recover, inside a branch", async () => {
    const undo = vi.fn().mockReturnValueOnce(Result.err("closed"));
    const inner = start.step("car", () => "van", { undo }).try("end", refuse);
    const run = start
      .parallel("both", { a: (a) => a.use("inner", inner, { recover: () => Result.ok(1) }) })
      .start({});
    expect(await run.report()).toMatchObject({ status: "ok", undoErrors: [{ name: "car" }] });
    expect((await run.retryUndo()).undoErrors).toEqual([]);
    expect(undo.mock.lastCall![0]).toEqual({ car: "van" });
  });
});
