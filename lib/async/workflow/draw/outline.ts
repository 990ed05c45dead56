import { fail } from "../../../internal/check.js";
import type { Node, Plan } from "../plan.js";
import { keyOf, type StepReport, type StepStatus } from "../report/step-report.js";
import { formatDuration, oneLine } from "../report/table.js";

export interface DrawnRun {
  readonly steps: readonly StepReport[];
}

/** A step as both graphs show it. All its text is the user's, and not yet escaped. */
export interface Shape {
  readonly kind: Node["kind"] | "branch";
  readonly name: string;
  /** What the step is, and then how it went. */
  readonly notes: readonly string[];
  readonly isConditional: boolean;
  readonly status: StepStatus | "unreached" | "undone" | undefined;
  /** The branches of a `parallel`, or else the steps inside. */
  readonly inside: readonly Shape[];
}

/** A step inside `each` or `loop` ran many times, and shows the first of these that it had. */
const worstFirst = [
  "crashed",
  "unknown",
  "failed",
  "aborted",
  "recovered",
  "ok",
  "skipped",
] as const;

export const colours: Record<
  NonNullable<Shape["status"]>,
  readonly [fill: string, line: string]
> = {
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

export function outline(caller: string, plan: Plan, run: DrawnRun | undefined): Shape[] {
  if (run !== undefined && !Array.isArray(run?.steps)) {
    fail(caller, "run", "a report or a stepper", run);
  }
  const rows = new Map<string, StepReport[]>();
  for (const step of run?.steps ?? []) {
    if (typeof step.path.at(-1) === "number") continue;
    const key = keyOf(step.path.filter((part) => typeof part === "string"));
    if (!rows.get(key)?.push(step)) rows.set(key, [step]);
  }

  const shapeOf = (node: Node | Branch, parent: readonly string[]): Shape => {
    const path = [...parent, node.name];
    const own = rows.get(keyOf(path)) ?? [];
    const status = worstFirst.find((worst) => own.some((step) => step.status === worst));
    const undos = own.flatMap(({ undo }) => undo ?? []);
    const isUndone = status === "ok" && undos.length > 0 && !undos.includes("failed");
    return {
      kind: node.kind,
      name: oneLine(node.name),
      notes: [describe(node), run ? summarize(own, status) : ""].filter(Boolean),
      isConditional: node.kind !== "branch" && node.kind !== "exit" && node.when !== undefined,
      status: run && (isUndone ? "undone" : (status ?? "unreached")),
      inside: childrenOf(node).map((child) => shapeOf(child, path)),
    };
  };
  return plan.map((node) => shapeOf(node, []));
}

interface Branch {
  readonly kind: "branch";
  readonly name: string;
  readonly body: Plan;
}

function childrenOf(node: Node | Branch): readonly (Node | Branch)[] {
  if (node.kind !== "parallel") return "body" in node ? node.body : [];
  return [...node.branches].map(([name, body]) => ({ kind: "branch", name, body }));
}

function describe(node: Node | Branch): string {
  if (node.kind === "loop") return `loop, at most ${node.max} ${node.max > 1 ? "rounds" : "round"}`;
  if (node.kind !== "each" && node.kind !== "parallel") return "";
  const bound = node.concurrency ?? (node.kind === "each" ? 1 : Infinity);
  const kind = node.kind === "each" ? "for each item" : "in parallel";
  return bound === Infinity ? kind : `${kind}, ${bound} at a time`;
}

function summarize(rows: readonly StepReport[], status: StepStatus | undefined): string {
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
