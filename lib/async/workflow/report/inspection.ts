import type { ReportData } from "./data.js";
import type { StepError, StepReport, StepStatus } from "./step-report.js";

/**
 * One row of an inspection. It is a row of a report, or a step that has not ended yet. The
 * `durationMs` of such a step is its time so far.
 *
 * @example
 * ```ts
 * const isDueSoon = ({ until = Infinity }: Workflow.StepProgress) => until < Date.now() + 60_000;
 * ```
 */
export interface StepProgress extends Omit<StepReport, "status"> {
  readonly status: StepStatus | "running" | "waiting";
  /** When a waiting step wakes or times out, in milliseconds since 1970, if it has a deadline. */
  readonly until?: number;
}

/**
 * What `run.inspect()` tells about a run, whether or not the run has ended. It holds no values from
 * the context. A workflow's `toHtml` and `toMermaid` can draw it.
 *
 * @example
 * ```ts
 * const waitingAt = ({ steps }: Workflow.Inspection) =>
 *   steps.filter(({ status }) => status === "waiting").map(({ name }) => name);
 * ```
 */
export interface Inspection {
  readonly id: string;
  readonly workflow: string;
  /**
   * It is `"waiting"` while every unfinished step is a `sleep` or a `waitFor`. Once the run has
   * ended, it is the status of the report. Only a durable run can be `"queued"` or `"abandoned"`.
   */
  readonly status: "queued" | "running" | "waiting" | ReportData["status"] | "abandoned";
  /** Milliseconds since 1970, unless the run has not started. */
  readonly startedAt: number | undefined;
  /** The time from the start of the run to its end, once it has ended. */
  readonly durationMs?: number;
  /** The report's error, once the run has ended without success. */
  readonly error?: unknown;
  /** The steps that the run has reached, each followed by its nested steps. */
  readonly steps: readonly StepProgress[];
  /** The undos that have failed so far. */
  readonly undoErrors: readonly StepError[];
}

export function inspectionOf(report: ReportData): Inspection {
  const { runId: id, workflow, status, startedAt, durationMs, error, steps, undoErrors } = report;
  const failure = status !== "ok" && { error };
  return { id, workflow, status, startedAt, durationMs, ...failure, steps, undoErrors };
}
