import { onAbort } from "../../../internal/abort.js";
import { descend } from "../../../internal/lineage.js";
import { ok } from "../../../outcome/result/result.js";
import { runTask, runWork } from "../../task/run.js";
import type { AnyTask } from "../../task/types.js";
import { UndoError } from "../errors.js";
import type { Values, WorkNode } from "../plan.js";
import type { Path, StepError } from "../report/step-report.js";
import { undoErrorsOf } from "../undo-errors.js";
import { call, callerAt, keyAt, toolsFor } from "./call.js";
import { doubtIn } from "./doubt.js";
import { type Ending, stopAt } from "./ending.js";
import type { Debt, Scope } from "./seams.js";
import { readOutput, type State, withOutput } from "./state.js";

/**
 * Gives a signal for some work. Its `end` tells whether a timeout or a race inside that work has
 * walked away from a part of it, which the work's own error need not show.
 */
function watchForLeftWork(parent: AbortSignal): { signal: AbortSignal; end(): boolean } {
  const controller = new AbortController();
  const unlink = onAbort(parent, (reason) => controller.abort(reason));
  const lineage = descend(parent, controller.signal);
  let wasLeft = false;
  lineage.onDrained = () => {
    wasLeft = true;
  };
  const end = () => {
    unlink();
    return wasLeft || lineage.leftRunning > 0;
  };
  return { signal: controller.signal, end };
}

/** Runs a `step` or a `try` under its policy, and notes the undo that it then owes. */
export async function runWorkNode(
  scope: Scope,
  node: WorkNode,
  path: Path,
  { context, previous }: State,
): Promise<Ending> {
  const { run, signal, trail } = scope;
  let running = 0;
  /** Some attempt was cut short by the policy, or got no usable answer. */
  let isUnanswered = false;
  /** Some attempt succeeded or threw, so it was not simply refused. */
  let mayHaveActed = false;

  const undoErrors: StepError[] = [];

  const noteError = (error: unknown) => {
    const doubt = doubtIn(error);
    if (doubt === "unanswered") isUnanswered = true;
    if (doubt === "thrown") mayHaveActed = true;
  };

  const noteUndoErrors = (outcome: unknown) => {
    for (const failure of undoErrorsOf(outcome)) {
      undoErrors.push({ ...failure, path: [...path, ...failure.path] });
    }
  };

  // A policy may make several attempts, change their errors, and abort one or walk away from it.
  const attempt: AnyTask = async (given = signal) => {
    running++;
    const watched = node.undoUnknown && watchForLeftWork(given);
    const own = watched ? watched.signal : given;
    try {
      const returned = node.work(context, toolsFor(run, path, own, previous));
      const result = node.fallible
        ? await runWork(callerAt(path), returned, own)
        : ok(await returned);
      noteUndoErrors(result);
      if (result.ok) mayHaveActed = true;
      else noteError(result.error);
      return result;
    } catch (thrown) {
      mayHaveActed = true;
      noteError(thrown);
      if (thrown instanceof UndoError) noteUndoErrors(thrown);
      throw thrown;
    } finally {
      running--;
      if (watched?.end() || (given.aborted && given.reason !== signal.reason)) isUnanswered = true;
    }
  };
  const isUncertain = (error: unknown) => {
    noteError(error);
    if (running > 0 || isUnanswered) return true;
    // Most steps have no effect to be unsure of. One with an `undoUnknown` has.
    return node.undoUnknown !== undefined && (mayHaveActed || signal.aborted);
  };
  const guarded = () => {
    const ran = node.policy
      ? runTask(callerAt(path), node.policy(attempt), signal)
      : attempt(signal);
    return node.merge ? ran.then((result) => readOutput(node, result)) : ran;
  };
  const outcome = await call(scope, path, "work", guarded, (draft) => {
    draft.uncertain = draft.status !== "ok" && isUncertain(draft.value);
    if (undoErrors.length > 0) draft.undoErrors = undoErrors;
  });
  if (outcome.undoErrors) for (const failure of outcome.undoErrors) trail.undoErrors.push(failure);
  const { status, value, uncertain, endedAt: at } = outcome;
  const owe = (callback: Debt["callback"], seen: Values) =>
    trail.debts.push({ path, callback, context: seen, stepKey: keyAt(run, path), at });
  if (status === "ok" && node.undo) {
    owe("undo", withOutput(context, node, value));
  } else if (uncertain && node.undoUnknown) {
    owe("undoUnknown", context);
  }
  if (status === "ok") return { value, status, call: outcome };
  const isUnknown = uncertain && status !== "crashed";
  return {
    stop: stopAt(path, status, value, at),
    status: isUnknown ? "unknown" : status,
    call: outcome,
  };
}
