import { type Cancellable, cancellable } from "../../internal/abort.js";
import { checkFunction } from "../../internal/check.js";
import { isThenable } from "../../internal/thenable.js";
import { inPlaceOf } from "./advice.js";
import { checkResult } from "./check.js";
import { checkingSignal, eitherForm } from "./step.js";
import type { AnyResult, AnyTask } from "./types.js";

export type Callback<In, Out> = (input: In, call: Cancellable) => Out;

/** An operator that calls back on one side of a Result, and passes the other side on. */
export interface SideOperator {
  readonly name: string;
  readonly side: "value" | "error";
  /** Set if the callback must not be called after an abort. */
  readonly startsWork: boolean;
  /** Makes the next Result from the callback's output, which has been awaited. */
  finish(
    output: unknown,
    result: AnyResult,
    signal: AbortSignal | undefined,
  ): AnyResult | Promise<AnyResult>;
}

/** An operator, applied to the Task `source`. */
interface Stage {
  readonly operator: SideOperator;
  readonly callback: Callback<unknown, unknown>;
  readonly source: StagedTask;
  /** The Task that this stage made. A wrapper that copies or forwards properties is another. */
  readonly task: AnyTask;
}

const STAGE = /* @__PURE__ */ Symbol("stage");

type StagedTask = AnyTask & { [STAGE]?: Stage };

/** The body of such an operator. `args` are `[task, callback]` or `[callback]`. */
export function onSide(operator: SideOperator, args: unknown[]): unknown {
  return eitherForm(args, (callback: Callback<unknown, unknown>) => {
    checkFunction(operator.name, "callback", callback);
    return (source) => addStage(source, operator, callback);
  });
}

export function addStage(
  source: unknown,
  operator: SideOperator,
  callback: Callback<unknown, unknown>,
): AnyTask {
  checkFunction(operator.name, "task", source);
  const task: StagedTask = checkingSignal(operator.name, (signal) => runStages(last, signal));
  const last: Stage = { operator, callback, source: source as AnyTask, task };
  task[STAGE] = last;
  return task;
}

/**
 * Runs neighbouring operators in one loop. However many there are, they take one line of a stack
 * trace, which leaves room for the callers that await them.
 */
async function runStages(last: Stage, signal: AbortSignal | undefined): Promise<AnyResult> {
  const stages = [last];
  let { source, operator: first } = last;
  for (let stage = source[STAGE]; stage?.task === source; stage = source[STAGE]) {
    stages.push(stage);
    ({ source, operator: first } = stage);
  }
  signal?.throwIfAborted();
  let result = checkResult(first.name, await source(signal));
  for (let stage = stages.pop(); stage; stage = stages.pop()) {
    const { operator, callback } = stage;
    if (operator.side !== (result.ok ? "value" : "error")) continue;
    if (operator.startsWork) signal?.throwIfAborted();
    const output = callback(result.ok ? result.value : result.error, cancellable(signal));
    const finishing = operator.finish(isThenable(output) ? await output : output, result, signal);
    const next = isThenable(finishing) ? await finishing : finishing;
    result = result.ok || next.ok || next === result ? next : inPlaceOf(next, [result]);
  }
  return result;
}
