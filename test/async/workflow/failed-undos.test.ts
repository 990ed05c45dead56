import { HttpError, Result, Task, UndoError, Workflow } from "millrace";
import { expect, it } from "vitest";
import { crash } from "./support.js";

const start = Workflow.create("test");
const refuse = () => Result.err("no");
const stuck = start.step("car", () => 1, { undo: () => Result.err("closed") });
const undoErrors = [{ name: "car", path: ["car"], error: "closed" }];

it("puts failed undos on a Task's Err, whose error stays the step's", async () => {
  const result = await Task.timeout(stuck.try("end", refuse).task({}), 60_000)();
  expect([Result.isResult(result), result.ok || result.error]).toEqual([true, "no"]);
  expect(Workflow.undoErrorsOf(result)).toEqual(undoErrors);
});

it("puts them on the Ok of a run that recovered", async () => {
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
  ["the report of a good run", () => start.run({}), []],
])("reads %s that an undo returns", async (_, undo, errors) => {
  const report = await start
    .step("a", () => 1, { undo })
    .try("end", refuse)
    .run({});
  expect(report.undoErrors.map(({ error }) => error)).toEqual(errors);
});

it("reports the failed undos of a workflow that a step runs as a Task, in every attempt", async () => {
  let attempts = 0;
  const inner = stuck.try("end", () => (attempts++ ? Result.ok() : refuse()));
  const policy = Task.retry({ attempts: 2, delayMs: 0 });
  const report = await start.try("inner", () => inner.task({}), { policy }).run({});
  expect(report.status).toBe("ok");
  expect(report.undoErrors).toEqual([{ name: "car", path: ["inner", "car"], error: "closed" }]);
});
