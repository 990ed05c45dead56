import { Workflow } from "millrace";
import { expect, it } from "vitest";

const workflow = Workflow.create("test").step("a", () => 1);
const { signal } = new AbortController();
const bad = (value: unknown) => value as never;

it.each([
  ["run: options must be { signal }, not the signal", () => workflow.run({}, bad(signal))],
  ["stepper: options must be { signal }, not the signal", () => workflow.stepper({}, bad(signal))],
  ["run: the input comes first, and then { signal }", () => workflow.run(signal)],
  ["stepper: the input comes first, and then { signal }", () => workflow.stepper(bad(signal))],
  ["task: pass the signal to the Task, as in task(input)(signal)", () => workflow.task(signal)],
  ["task: pass the signal to the Task", () => workflow.task({}, bad(signal))],
  ["task: pass the signal to the Task", () => workflow.task({}, bad({ signal }))],
])("says where a misplaced signal goes: %s", (message, call) => {
  expect(call).toThrow(`Workflow.${message}`);
});

it("refuses { signal } in place of a Task's signal", async () => {
  await expect(workflow.task({})(bad({ signal }))).rejects.toThrow(
    "Workflow.task: signal must be an AbortSignal itself, not { signal }",
  );
});
