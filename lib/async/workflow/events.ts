import type { Report } from "./report/report.js";
import type { Path, StepKind, StepReport } from "./report/step-report.js";

interface OfRun {
  readonly workflow: string;
  readonly runId: string;
  /** Milliseconds since 1970, with a fraction. */
  readonly time: number;
}

interface OfStep {
  readonly name: string;
  /** The enclosing step's path is this one without its last part; the run's is empty. */
  readonly path: Path;
}

export type Happening =
  | { readonly type: "start" }
  | ({ readonly type: "stepStart"; readonly kind: StepKind; readonly startedAt: number } & OfStep)
  | ({ readonly type: "waitStart"; readonly until?: number } & OfStep)
  | ({ readonly type: "waitEnd" } & OfStep)
  | { readonly type: "pause"; readonly path: Path }
  | ({ readonly type: "stepEnd" } & StepReport)
  | {
      readonly type: "progress";
      readonly path: Path;
      readonly done: number;
      readonly total: number;
    }
  | ({ readonly type: "undoStart" } & OfStep)
  | ({
      readonly type: "undoEnd";
      readonly status: "ok" | "failed";
      readonly error?: unknown;
    } & OfStep)
  | { readonly type: "end"; readonly report: Report<unknown, unknown> };

/**
 * An event of a workflow run, as `onEvent` receives it.
 *
 * A run begins with `"start"` and finishes with `"end"`. Each `"stepStart"` has a matching
 * `"stepEnd"`, and each `"undoStart"` has a matching `"undoEnd"`. The events of nested steps come
 * between the start and end of the outer step.
 *
 * A `sleep` or `waitFor` also sends `"waitStart"`, with its deadline as `until`, and `"waitEnd"`.
 * It sends both again after each reminder. A durable run sends `"pause"` when it, or the branch at
 * `path`, leaves the process to wait. The ends of its open steps then come from whichever process
 * wakes it, after new starts.
 *
 * A `"progress"` event counts the run's own steps, the branches of a `parallel` or an `each`, or
 * whatever a step reports. For the run's own steps, its path is empty.
 *
 * @example
 * ```ts
 * const types: Workflow.Event["type"][] = [];
 * const report = await Workflow.create("greet")
 *   .step("text", () => "hello")
 *   .run({}, { onEvent: (event) => types.push(event.type) });
 * report.status; // => "ok"
 * types; // => ["start", "stepStart", "stepEnd", "progress", "end"]
 * ```
 */
export type Event = OfRun & Happening;

export type Listener = (event: Event) => unknown;
