import { type Cancellable, cancellable } from "../../internal/abort.js";
import { checkFunction } from "../../internal/check.js";
import { isThenable } from "../../internal/thenable.js";
import { inPlaceOf } from "./advice.js";
import { checkResult } from "./check.js";
import { checkingSignal } from "./step.js";
import type { AnyResult, AnyTask } from "./types.js";

export type Callback<In, Out> = (input: In, call: Cancellable) => Out;

type AnyCallback = Callback<unknown, unknown>;

/** An operator that calls back with a Task's value or error, and makes a new Result of that. */
export interface CallingOperator {
  readonly name: string;
  /** Set if the callback must not be called after an abort. */
  readonly startsWork: boolean;
  /** Makes the next Result from the callback's output, which has been awaited. */
  finish(
    output: unknown,
    result: AnyResult,
    signal: AbortSignal | undefined,
  ): AnyResult | Promise<AnyResult>;
}

/** An operator, applied to a Task. A side without a callback is passed on. */
interface Stage {
  readonly operator: CallingOperator;
  readonly onValue: AnyCallback | undefined;
  readonly onError: AnyCallback | undefined;
  readonly source: AnyTask;
  /** The stage that made `source`, if one did. */
  readonly previous: Stage | undefined;
  /** The Task that this stage made. A wrapper that copies or forwards properties is another. */
  readonly task: AnyTask;
}

const STAGE = /* @__PURE__ */ Symbol("stage");

type StagedTask = AnyTask & { [STAGE]?: Stage };

/** The body of an operator for one side. `args` are `[task, callback]` or `[callback]`. */
export function onSide(
  operator: CallingOperator,
  side: "value" | "error",
  args: unknown[],
): unknown {
  const callback = args[args.length > 1 ? 1 : 0] as AnyCallback;
  checkFunction(operator.name, "callback", callback);
  const onValue = side === "value" ? callback : undefined;
  const onError = side === "error" ? callback : undefined;
  return args.length > 1
    ? addStage(args[0], operator, onValue, onError)
    : (task: unknown) => addStage(task, operator, onValue, onError);
}

export function addStage(
  given: unknown,
  operator: CallingOperator,
  onValue: AnyCallback | undefined,
  onError?: AnyCallback,
): AnyTask {
  checkFunction(operator.name, "task", given);
  const source = given as StagedTask;
  const maker = source[STAGE];
  const previous = maker?.task === source ? maker : undefined;
  const task: StagedTask = checkingSignal(operator.name, (signal) => runStages(last, signal));
  const last: Stage = { operator, onValue, onError, source, previous, task };
  task[STAGE] = last;
  return task;
}

/**
 * Runs neighbouring operators in one loop. However many there are, they take one line of a stack
 * trace, which leaves room for the callers that await them.
 */
async function runStages(last: Stage, signal: AbortSignal | undefined): Promise<AnyResult> {
  const later: Stage[] = [];
  let stage: Stage | undefined = last;
  for (; stage.previous; stage = stage.previous) later.push(stage);
  const { source } = stage;
  signal?.throwIfAborted();
  let result = checkResult(stage.operator.name, await source(signal));
  for (; stage; stage = later.pop()) {
    const { operator } = stage;
    const callback = result.ok ? stage.onValue : stage.onError;
    if (!callback) continue;
    if (operator.startsWork) signal?.throwIfAborted();
    const output = callback(result.ok ? result.value : result.error, cancellable(signal));
    const finishing = operator.finish(isThenable(output) ? await output : output, result, signal);
    const next = isThenable(finishing) ? await finishing : finishing;
    result = result.ok || next.ok || next === result ? next : inPlaceOf(next, [result]);
  }
  return result;
}
