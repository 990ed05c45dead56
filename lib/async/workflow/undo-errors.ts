import type { StepError } from "./report/step-report.js";

/**
 * Lists the undos that failed in a run of `workflow.task(input)`. Pass the Task's Result, or what
 * the Task threw. The list is empty if no undo failed.
 *
 * Pass the original Result. An operator that makes a new Result, such as `Task.mapError`, drops the
 * list.
 *
 * @example
 * ```ts
 * const result = await Workflow.create("trip")
 *   .step("car", () => "compact", { undo: () => Result.err("the office is closed") })
 *   .try("hotel", () => Result.err("full"))
 *   .task({})();
 * Workflow.undoErrorsOf(result); // => [{ name: "car", path: ["car"], error: "the office is closed" }]
 * ```
 */
export function undoErrorsOf(outcome: unknown): readonly StepError[] {
  const list = (outcome as { undoErrors?: unknown } | null | undefined)?.undoErrors;
  return Array.isArray(list) ? list : [];
}
