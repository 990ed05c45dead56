import type { StepError } from "./report/step-report.js";

/**
 * Lists the undos that failed in a run of `workflow.task(input)`. Pass what the Task threw, or the
 * `Ok` of a run that went on through `recover`. The list is empty if no undo failed.
 *
 * @example
 * ```ts
 * const thrown = await Workflow.create("trip")
 *   .step("car", () => "compact", { undo: () => Result.err("the office is closed") })
 *   .try("hotel", () => Result.err("full"))
 *   .task({})()
 *   .catch((error) => error);
 * Workflow.undoErrorsOf(thrown); // => [{ name: "car", path: ["car"], error: "the office is closed" }]
 * ```
 */
export function undoErrorsOf(outcome: unknown): readonly StepError[] {
  const list = (outcome as { undoErrors?: unknown } | null | undefined)?.undoErrors;
  return Array.isArray(list) ? list : [];
}
