import type { StepError, StepReport } from "./step-report.js";

export interface Facts {
  readonly workflow: string;
  readonly runId: string;
  /** Milliseconds since 1970, with a fraction. */
  readonly startedAt: number;
  /** The time from the start of the run to its end, including any undos. */
  readonly durationMs: number;
  /** The steps that the run reached, each followed by its nested steps. */
  readonly steps: readonly StepReport[];
  /** Every `Err` and exception that was not recovered from, earliest first. */
  readonly errors: readonly StepError[];
  /** What each failed undo threw, or gave as an `Err`. */
  readonly undoErrors: readonly StepError[];
}

export type End<Context, E> =
  | { readonly status: "ok"; readonly context: Context; readonly error?: undefined }
  | { readonly status: "failed"; readonly context: Partial<Context>; readonly error: E }
  | {
      readonly status: "crashed" | "aborted";
      readonly context: Partial<Context>;
      readonly error: unknown;
    };

/** A report without its methods, as a durable engine stores it. */
export type ReportData = Facts & End<unknown, unknown>;
