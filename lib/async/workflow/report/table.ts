import { alignRows, oneLine } from "../../../compose/trace/table.js";
import { isError } from "../../../internal/realm.js";
import type { ReportData } from "./data.js";
import { formatDuration, formatTime } from "./duration.js";
import type { StepProgress } from "./inspection.js";
import { jsonSafe } from "./json.js";

export { oneLine };

export function describeError(error: unknown): string {
  if (isError(error)) {
    return error.message === error.name ? error.name : `${error.name}: ${error.message}`;
  }
  return typeof error === "string" ? error : (JSON.stringify(jsonSafe(error)) ?? String(error));
}

export const headings = ["step", "status", "time", "undo", "error"];

/** The cells under `headings`. An error stands only beside the step that it came from. */
export function cellsOf(
  step: StepProgress,
  index: number,
  steps: readonly StepProgress[],
): string[] {
  const { kind, name, status, durationMs, undo, until } = step;
  let isOrigin = "error" in step && status !== "aborted";
  for (let at = index + 1; isOrigin && (steps[at]?.path.length ?? 0) > step.path.length; at++) {
    isOrigin = !("error" in steps[at]!) || steps[at]!.status === "recovered";
  }
  return [
    kind === "item" || kind === "round" ? `${kind} ${name}` : name,
    until === undefined ? status : `${status} until ${formatTime(until)}`,
    status === "skipped" ? "" : formatDuration(durationMs),
    undo ?? "",
    isOrigin ? describeError(step.error) : "",
  ].map(oneLine);
}

export function toTable(report: ReportData): string {
  const rows = [
    headings,
    ...report.steps.map((step, index, steps) => {
      const [name, ...rest] = cellsOf(step, index, steps);
      return ["  ".repeat(step.path.length - 1) + name, ...rest];
    }),
  ];
  return [
    `${oneLine(report.workflow)}: ${report.status} in ${formatDuration(report.durationMs)}`,
    ...alignRows(rows, (column) => headings[column] === "time"),
    ...report.undoErrors.map(({ path, error }) =>
      oneLine(`undo of ${path.join("/")} failed: ${describeError(error)}`),
    ),
  ].join("\n");
}
