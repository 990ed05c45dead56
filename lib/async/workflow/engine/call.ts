import { isResult } from "../../../outcome/result/is-result.js";
import { ok } from "../../../outcome/result/result.js";
import type { AnyResult } from "../../task/types.js";
import { stepLog } from "../logger.js";
import type { Tools } from "../options.js";
import { keyOf, type Path } from "../report/step-report.js";
import type { Outcome, Phase, Run, Scope } from "./seams.js";

/** An outcome that is not stored yet. */
type Draft = { -readonly [Key in keyof Outcome]: Outcome[Key] };

type Thrown = { name?: unknown; cause?: unknown } | null | undefined;

/** Node's own functions reject with an `AbortError` whose cause is the reason. */
function isAbort(thrown: unknown, signal: AbortSignal): boolean {
  if (!signal.aborted) return false;
  const error = thrown as Thrown;
  return error === signal.reason || error?.cause === signal.reason || error?.name === "AbortError";
}

/**
 * The one door to the user's code: runs it through the engine, and tells the ways to end apart.
 * An engine's own exceptions pass through. `review` adds what the caller knows of the work.
 */
export function call(
  { run, signal }: Pick<Scope, "run" | "signal">,
  path: Path,
  phase: Phase,
  code: () => AnyResult | Promise<AnyResult>,
  review?: (outcome: Draft) => void,
): Promise<Outcome> {
  const fn = async (): Promise<Outcome> => {
    const startedAt = run.now();
    let status: Outcome["status"];
    let value: unknown;
    try {
      const result = await code();
      status = result.ok ? "ok" : "failed";
      value = result.ok ? result.value : result.error;
    } catch (thrown) {
      status = isAbort(thrown, signal) ? "aborted" : "crashed";
      value = status === "aborted" ? signal.reason : thrown;
    }
    const outcome = { status, value, uncertain: false, startedAt, endedAt: run.now() };
    review?.(outcome);
    return outcome;
  };
  return run.engine.runStep(String(path.at(-1) ?? run.workflow), fn, phase);
}

/** Reads a condition's answer. A Task and an `Err` would both count as true, unseen. */
export async function ask(path: Path, returned: unknown): Promise<boolean> {
  const answer = await returned;
  if (typeof answer === "function" || isResult(answer)) {
    const advice = "get the answer in a step added with .try, and read it from the context";
    throw new TypeError(`${callerAt(path)}: a condition cannot give a Task or a Result; ${advice}`);
  }
  return Boolean(answer);
}

/** The answer of a gate that had nothing to ask. Such a gate is in no report, so it has no times. */
const OPEN: Outcome = { status: "ok", value: true, uncertain: false, startedAt: 0, endedAt: 0 };

/** Asks whether to go on. It is `"aborted"` if not, and its value says whether `condition` holds. */
export function gate(
  scope: Pick<Scope, "run" | "signal">,
  path: Path,
  condition?: () => unknown,
): Outcome | Promise<Outcome> {
  if (scope.run.isInMemory && !condition && !scope.signal.aborted) return OPEN;
  return call(scope, path, "gate", async () => {
    scope.signal.throwIfAborted();
    if (!condition) return ok(true);
    const holds = await ask(path, condition());
    scope.signal.throwIfAborted();
    return ok(holds);
  });
}

/** What an error message calls the step at `path`. */
export function callerAt(path: Path): string {
  return `Workflow step ${JSON.stringify(path.at(-1))}`;
}

export function keyAt(run: Run, path: Path): string {
  return `${run.key}/${keyOf(path)}`;
}

export function toolsFor(
  run: Run,
  path: Path,
  signal: AbortSignal,
  previous: unknown,
  keySuffix = "",
): Tools {
  return {
    signal,
    idempotencyKey: keyAt(run, path) + keySuffix,
    previous,
    log: stepLog(run.write, path),
    progress: (done, total) => run.emit({ type: "progress", path, done, total }),
  };
}
