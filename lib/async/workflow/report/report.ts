import { fail } from "../../../internal/check.js";
import type { End, Facts, ReportData } from "./data.js";
import { jsonSafe } from "./json.js";
import { keyOf, type StepReport, type StepStatus } from "./step-report.js";
import { toTable } from "./table.js";

interface Questions {
  /** How the step at this path ended, or `undefined` if the run did not reach it. */
  statusOf(...path: (string | number)[]): StepStatus | undefined;
  /** Whether every `step`, `try` and wait that was not skipped ended with one of these statuses. */
  all(...statuses: [StepStatus, ...StepStatus[]]): boolean;
  /** Whether some `step`, `try` or wait ended with one of these statuses. */
  any(...statuses: [StepStatus, ...StepStatus[]]): boolean;
  /** The steps as a table, which is also what Node's `console.log` prints. */
  toString(): string;
  /** The report with errors made readable, and big integers and cycles replaced by text. */
  toJSON(): unknown;
}

/**
 * The outcome of a workflow run. Check `status` to narrow its type:
 * - `"ok"` has the complete `context`.
 * - `"failed"` has the `error` of the first `Err`.
 * - `"crashed"` has the thrown value.
 * - `"aborted"` has the abort reason.
 *
 * @example
 * ```ts
 * const report: Workflow.Report<{ total: number }, string> = await Workflow.create("sum")
 *   .step("total", () => 4)
 *   .run({});
 * report.statusOf("total"); // => "ok"
 * report.any("failed", "unknown"); // => false
 * ```
 */
export type Report<Context, E> = Facts & Questions & End<Context, E>;

const statuses = ["ok", "skipped", "recovered", "failed", "crashed", "aborted", "unknown"];

function workOf(caller: string, { steps }: ReportData, asked: StepStatus[]): StepReport[] {
  const expected = `one of ${statuses.join(", ")}`;
  if (asked.length === 0) fail(caller, "status", expected, undefined);
  for (const status of asked) {
    if (!statuses.includes(status)) fail(caller, "status", expected, status);
  }
  return steps.filter(({ kind }) => kind === "step" || kind === "sleep" || kind === "waitFor");
}

class RunReport implements Questions {
  statusOf(this: ReportData, ...path: (string | number)[]): StepStatus | undefined {
    const key = keyOf(path);
    return this.steps.find((step) => keyOf(step.path) === key)?.status;
  }

  all(this: ReportData, ...asked: StepStatus[]): boolean {
    return workOf("report.all", this, asked).every(
      ({ status }) => status === "skipped" || asked.includes(status),
    );
  }

  any(this: ReportData, ...asked: StepStatus[]): boolean {
    return workOf("report.any", this, asked).some(({ status }) => asked.includes(status));
  }

  toString(this: ReportData): string {
    return toTable(this);
  }

  toJSON(): unknown {
    return jsonSafe({ ...this });
  }

  [/* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom")](this: ReportData): string {
    return toTable(this);
  }
}

export function makeReport<Context>(data: ReportData): Report<Context, unknown> {
  return Object.assign(new RunReport(), data) as Report<Context, unknown>;
}

export function isReport(value: unknown): value is Report<unknown, unknown> {
  return value instanceof RunReport;
}
