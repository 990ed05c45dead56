import type { Event } from "../events.js";
import type { Inspection, StepProgress } from "./inspection.js";
import { keyOf, type Path, type StepError } from "./step-report.js";

interface Entry {
  row: StepProgress;
  readonly inside: Entry[];
}

type Snapshot = Pick<Inspection, "startedAt" | "steps" | "undoErrors"> & {
  readonly status: "running" | "waiting";
};

function isUnderWay({ status }: Pick<StepProgress, "status">): boolean {
  return status === "running" || status === "waiting";
}

/** Follows the events of one run, to tell how far it has got. */
export class Tracker {
  readonly #entries = new Map<string, Entry>();
  readonly #outermost: Entry[] = [];
  readonly #undoErrors: StepError[] = [];
  #startedAt: number | undefined;

  hear(event: Event): void {
    if (event.type === "start") this.#startedAt = event.time;
    else if (event.type === "stepStart") {
      const { name, path, kind, startedAt } = event;
      const row = { name, path, kind, status: "running", startedAt, durationMs: 0 } as const;
      const entry = { row, inside: [] };
      this.#entries.set(keyOf(path), entry);
      (this.#entries.get(keyOf(path.slice(0, -1)))?.inside ?? this.#outermost).push(entry);
    } else if (event.type === "stepEnd") {
      const { type: _type, workflow: _workflow, runId: _runId, time: _time, ...row } = event;
      this.#change(row.path, () => row);
    } else if (event.type === "waitStart") {
      const { path, until } = event;
      this.#change(path, (row) => ({ ...row, status: "waiting", ...(until && { until }) }));
    } else if (event.type === "waitEnd") {
      this.#change(event.path, ({ until: _until, ...row }) => ({ ...row, status: "running" }));
    } else if (event.type === "undoEnd") {
      const { name, path, status, error } = event;
      this.#change(path, (row) => ({ ...row, undo: status }));
      if (status === "failed") this.#undoErrors.push({ name, path, error });
    }
  }

  snapshot(): Snapshot {
    const now = Date.now();
    const steps: StepProgress[] = [];
    /** The statuses of the unfinished steps that have no such step inside them. */
    const innermost = new Set<string>();
    const visit = (entry: Entry): void => {
      const { row, inside } = entry;
      if (isUnderWay(row)) {
        const startedAt = startOf(entry);
        steps.push({ ...row, startedAt, durationMs: Math.max(0, now - startedAt) });
        if (!inside.some((inner) => isUnderWay(inner.row))) innermost.add(row.status);
      } else steps.push(row);
      inside.forEach(visit);
    };
    this.#outermost.forEach(visit);
    return {
      status: innermost.has("waiting") && !innermost.has("running") ? "waiting" : "running",
      startedAt: this.#startedAt && Math.min(this.#startedAt, steps[0]?.startedAt ?? Infinity),
      steps,
      undoErrors: [...this.#undoErrors],
    };
  }

  #change(path: Path, changed: (row: StepProgress) => StepProgress): void {
    const entry = this.#entries.get(keyOf(path));
    if (entry) entry.row = changed(entry.row);
  }
}

/** A branch or a round makes no call of its own, so in a replay its first step has the true time. */
function startOf({ row, inside: [first] }: Entry): number {
  return first ? Math.min(row.startedAt, startOf(first)) : row.startedAt;
}
