/**
 * The position of a step in a workflow. It lists the names of the enclosing steps and branches, and
 * then the step's own name. An item of `each` appears as its index, and a round of `loop` as its
 * number.
 *
 * @example
 * ```ts
 * const path: Workflow.Path = ["invoices", 3, "send"];
 * ```
 */
export type Path = readonly (string | number)[];

export type StepKind =
  | "step"
  | "sleep"
  | "waitFor"
  | "workflow"
  | "parallel"
  | "branch"
  | "each"
  | "item"
  | "loop"
  | "round"
  | "exit";

/**
 * How a step ended. The status is `"failed"` after an `Err`, and `"crashed"` after an exception.
 *
 * The status is `"unknown"` if the step did not crash, but may or may not have had its effect. This
 * happens when the step timed out, lost its connection, got an HTTP status of 500 or more, or ran
 * again after its process died. A step is also `"unknown"` whenever its `undoUnknown` runs, except
 * after a crash.
 *
 * @example
 * ```ts
 * const needsAttention: Workflow.StepStatus[] = ["crashed", "unknown"];
 * ```
 */
export type StepStatus =
  "ok" | "skipped" | "recovered" | "failed" | "crashed" | "aborted" | "unknown";

/**
 * One row of a report: a step, or a branch, item or round of one.
 *
 * @example
 * ```ts
 * const isSlow = (step: Workflow.StepReport) => step.kind === "step" && step.durationMs > 500;
 * ```
 */
export interface StepReport {
  readonly name: string;
  readonly path: Path;
  readonly kind: StepKind;
  readonly status: StepStatus;
  /** Milliseconds since 1970, with a fraction. */
  readonly startedAt: number;
  readonly durationMs: number;
  readonly error?: unknown;
  /** How its `undo` or `undoUnknown` ended, if one ran. */
  readonly undo?: "ok" | "failed";
}

/**
 * An error, and the step that it came from.
 *
 * @example
 * ```ts
 * const describe = ({ path, error }: Workflow.StepError) => `${path.join("/")}: ${error}`;
 * ```
 */
export interface StepError {
  readonly name: string;
  readonly path: Path;
  readonly error: unknown;
}

const UNSAFE = /[%/#]|[^!-~]/gu;
/** Few names have such a character, and looking for one is much quicker than replacing none. */
const HAS_UNSAFE = /[%/#]|[^!-~]/;

/** Half a surrogate pair has no UTF-8, and `encodeURIComponent` throws on it. */
function encode(character: string): string {
  return /\p{Cs}/u.test(character)
    ? `%u${character.charCodeAt(0).toString(16)}`
    : encodeURIComponent(character);
}

/**
 * Joins the parts with slashes, such that different paths never give the same text. It is visible
 * ASCII, so that an idempotency key passes unchanged through an HTTP header and a database.
 */
export function keyOf(path: Path): string {
  let key = "";
  for (let index = 0; index < path.length; index++) {
    const part = String(path[index]);
    if (index > 0) key += "/";
    key += HAS_UNSAFE.test(part) ? part.replace(UNSAFE, encode) : part;
  }
  return key;
}
