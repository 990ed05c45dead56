import { LibraryError } from "../../outcome/errors/library-error.js";
import type { StepError } from "./report/step-report.js";

/**
 * The error of a workflow's `loop` when its `until` condition is still false after `max` rounds.
 *
 * @example
 * ```ts
 * const report = await Workflow.create("export")
 *   .loop("poll", (round) => round.step("ready", () => false), { until: (c) => c.ready, max: 3 })
 *   .run({});
 * report.error instanceof LoopLimitError && report.error.max; // => 3
 * ```
 */
export class LoopLimitError extends /* @__PURE__ */ LibraryError("LoopLimitError")<{
  step: string;
  max: number;
}> {}

/**
 * The rejection of `run.send` when the run has ended, or the step that waited for the message has.
 * The message was not taken, and sending it again cannot help. `step` is the message's name.
 *
 * @example
 * ```ts
 * const run = Workflow.create("vote").waitFor("answer", Boolean, { timeoutMs: 1 }).start({});
 * (await run.report()).status; // => "failed"
 * const refusal = await run.send("answer", true).catch((error) => error);
 * refusal instanceof LateMessageError && refusal.step; // => "answer"
 * ```
 */
export class LateMessageError extends /* @__PURE__ */ LibraryError("LateMessageError")<{
  step: string;
}> {}

/**
 * The exception for a run that did not succeed, and whose compensation (undo) then also failed.
 * `workflow.task(input)` throws it. `cause` is the original error, exception or abort reason.
 * `undoErrors` lists the undos that failed.
 *
 * @example
 * ```ts
 * const trip = Workflow.create("trip")
 *   .step("car", () => "compact", { undo: () => Result.err("the office is closed") })
 *   .step("hotel", () => JSON.parse("{"));
 * await trip.task({})(); // => throws UndoError: Could not undo car
 * ```
 */
export class UndoError extends /* @__PURE__ */ LibraryError("UndoError")<{
  undoErrors: readonly StepError[];
}> {
  constructor(fields: { readonly cause: unknown; readonly undoErrors: readonly StepError[] }) {
    const { cause, undoErrors } = fields;
    const steps = undoErrors.map(({ path }) => path.join("/")).join(", ");
    super({ cause, undoErrors, message: `Could not undo ${steps}` });
  }
}
