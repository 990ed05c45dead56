import type { Path, StepKind, StepReport, StepStatus } from "../report/step-report.js";
import type { Outcome, Scope, Stop } from "./seams.js";

/** How a step ended: with a value, or with a stop. */
export interface Ending {
  readonly value?: unknown;
  readonly stop?: Stop | undefined;
  readonly recoveredFrom?: Stop | undefined;
  /** The status, where the above do not tell it. */
  readonly status?: StepStatus | undefined;
  /** The call that did the work, if one did. In a replay, its times are the true ones. */
  readonly call?: Outcome;
  /** How the step's own undo ended, if it ran before the step did. */
  readonly undo?: StepReport["undo"];
}

export function stopAt(path: Path, status: Stop["status"], error: unknown, at: number): Stop {
  const errors = status === "aborted" ? [] : [{ name: String(path.at(-1)), path, error }];
  return { status, error, errors, at };
}

export function endingOf(path: Path, { status, value, endedAt }: Outcome): Ending {
  return status === "ok" ? { value } : { stop: stopAt(path, status, value, endedAt) };
}

/** A bug outranks a failure, and a failure the aborts that it caused; among equals, the first wins. */
export function worstOf(stops: readonly (Stop | undefined)[]): Stop | undefined {
  const inOrder = stops.filter((stop) => stop !== undefined).sort((a, b) => a.at - b.at);
  const worst =
    inOrder.find(({ status }) => status === "crashed") ??
    inOrder.find(({ status }) => status === "failed") ??
    inOrder[0];
  return worst && { ...worst, errors: inOrder.flatMap(({ errors }) => errors) };
}

/** A step that has started, and has no row in the report yet. */
interface Started {
  readonly name: string;
  readonly path: Path;
  readonly kind: StepKind;
  /** Where its row belongs: in front of those that its inner steps add. */
  readonly row: number;
  readonly at: number;
}

/** @param enteredAt - When the step's gate answered. In a replay, that is its true start. */
export function recordStart(
  { run, trail }: Scope,
  path: Path,
  kind: StepKind,
  enteredAt = 0,
): Started {
  const name = String(path[path.length - 1]);
  const started = { name, path, kind, row: trail.steps.length, at: run.now() };
  if (run.isObserved) {
    const startedAt = enteredAt || started.at;
    run.emit({ type: "stepStart", name, path, kind, startedAt }, started.at);
  }
  return started;
}

export function recordEnd(
  { run, trail: { steps } }: Scope,
  { name, path, kind, row, at }: Started,
  ending: Ending,
): void {
  const { stop, call, undo } = ending;
  const cause = stop ?? ending.recoveredFrom;
  const startedAt = Math.min(at, call?.startedAt ?? Infinity, steps[row]?.startedAt ?? Infinity);
  const endedAt = call?.endedAt ?? latestEnd(steps, row) ?? run.now();
  const status = ending.status ?? stop?.status ?? "ok";
  const durationMs = Math.max(0, endedAt - startedAt);
  let step: StepReport = { name, path, kind, status, startedAt, durationMs };
  if (cause) step = { ...step, error: cause.error };
  if (undo) step = { ...step, undo };
  if (row === steps.length) steps.push(step);
  else steps.splice(row, 0, step);
  run.mailbox?.noteEnd(path);
  if (run.isObserved) run.emit({ type: "stepEnd", ...step });
}

/** Runs `body` between a step's two events, and adds the step's row. */
export async function recorded<E extends Ending>(
  scope: Scope,
  path: Path,
  kind: StepKind,
  body: () => E | Promise<E>,
): Promise<E> {
  const started = recordStart(scope, path, kind);
  const ending = await body();
  recordEnd(scope, started, ending);
  return ending;
}

function latestEnd(steps: readonly StepReport[], from: number): number | undefined {
  let latest: number | undefined;
  for (let row = from; row < steps.length; row++) {
    latest = Math.max(latest ?? 0, steps[row]!.startedAt + steps[row]!.durationMs);
  }
  return latest;
}
