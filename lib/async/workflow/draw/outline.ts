import { fail } from "../../../internal/check.js";
import { type Figure, kindOf } from "../kinds.js";
import type { Plan } from "../plan.js";
import { formatDuration, formatTime } from "../report/duration.js";
import type { Inspection, StepProgress } from "../report/inspection.js";
import { keyOf } from "../report/step-report.js";
import { oneLine } from "../report/table.js";

/** A report, an inspection or a stepper. */
export type DrawnRun = Pick<Inspection, "steps"> & Partial<Inspection>;

/** A step or a branch as both graphs show it. All its text is the user's, and not yet escaped. */
export interface Outline {
  readonly figure: Figure | "branch";
  readonly name: string;
  /** What the step is, and then how it went. */
  readonly notes: readonly string[];
  /** What is asked after each repetition. */
  readonly question?: string | undefined;
  readonly isConditional?: boolean;
  readonly status: StepProgress["status"] | "unreached" | "undone" | undefined;
  /** The branches of a fork, or else the steps inside. */
  readonly inside: readonly Outline[];
}

/** A step inside `each` or `loop` ran many times, and shows the first of these that it had. */
const worstFirst = [
  "crashed",
  "unknown",
  "failed",
  "running",
  "waiting",
  "aborted",
  "recovered",
  "ok",
  "skipped",
] as const;

export const colours: Record<
  NonNullable<Outline["status"]>,
  readonly [fill: string, line: string]
> = {
  running: ["#dbeafe", "#1d4ed8"],
  waiting: ["#fde68a", "#92400e"],
  ok: ["#dcfce7", "#15803d"],
  recovered: ["#e0f2fe", "#0369a1"],
  skipped: ["#f1f5f9", "#64748b"],
  undone: ["#ede9fe", "#6d28d9"],
  unreached: ["#ffffff", "#94a3b8"],
  failed: ["#fee2e2", "#b91c1c"],
  crashed: ["#fce7f3", "#9d174d"],
  aborted: ["#ffedd5", "#c2410c"],
  unknown: ["#fef9c3", "#a16207"],
};

export function outline(caller: string, plan: Plan, run: DrawnRun | undefined): Outline[] {
  if (run !== undefined && !Array.isArray(run?.steps)) {
    fail(caller, "run", "a report, an inspection or a stepper", run);
  }
  const rows = new Map<string, StepProgress[]>();
  for (const step of run?.steps ?? []) {
    if (typeof step.path.at(-1) === "number") continue;
    const key = keyOf(step.path.filter((part) => typeof part === "string"));
    if (!rows.get(key)?.push(step)) rows.set(key, [step]);
  }

  const progressAt = (path: readonly string[], note: string) => {
    const own = rows.get(keyOf(path)) ?? [];
    const status = worstFirst.find((worst) => own.some((step) => step.status === worst));
    const undos = own.flatMap(({ undo }) => undo ?? []);
    const isUndone = status === "ok" && undos.length > 0 && !undos.includes("failed");
    return {
      name: oneLine(path.at(-1)!),
      notes: [note, run ? summarize(own, status) : "", nextDeadline(own)].filter(Boolean),
      status: run && (isUndone ? "undone" : (status ?? "unreached")),
    } as const;
  };

  const outlineOf = (steps: Plan, parent: readonly string[]): Outline[] =>
    steps.map((node) => {
      const path = [...parent, node.name];
      const { figure, question, note, inside } = kindOf(node);
      return {
        figure,
        question,
        ...progressAt(path, note(node)),
        isConditional: figure !== "decision" && node.when !== undefined,
        inside: inside(node).flatMap(({ key, plan }): Outline[] => {
          if (typeof key !== "string") return outlineOf(plan, path);
          const branch = [...path, key];
          return [{ figure: "branch", ...progressAt(branch, ""), inside: outlineOf(plan, branch) }];
        }),
      };
    });
  return outlineOf(plan, []);
}

function nextDeadline(rows: readonly StepProgress[]): string {
  const next = rows.reduce((soonest, { until = Infinity }) => Math.min(soonest, until), Infinity);
  return next < Infinity ? `until ${formatTime(next)}` : "";
}

function summarize(
  rows: readonly StepProgress[],
  status: StepProgress["status"] | undefined,
): string {
  if (!status) return "not reached";
  const count = rows.filter((step) => step.status === status).length;
  const share = count < rows.length ? ` ${count} of ${rows.length}` : ` ${count} times`;
  const total = rows.reduce((sum, { durationMs }) => sum + durationMs, 0);
  const undoFailed = rows.some(({ undo }) => undo === "failed");
  return [
    rows.length > 1 ? status + share : status,
    status !== "skipped" && formatDuration(total),
    undoFailed ? "undo failed" : rows.some(({ undo }) => undo) && "undone",
  ]
    .filter(Boolean)
    .join(", ");
}
