import { type Cancellable, cancellable } from "../../internal/abort.js";
import { checkFunction } from "../../internal/check.js";
import { isThenable } from "../../internal/thenable.js";
import { checkResult } from "./check.js";
import { eitherForm, taskStep } from "./step.js";

export type Callback<In, Out> = (input: In, call: Cancellable) => Out;

/**
 * The body of an operator that calls back on one side of a Result and passes the other side on.
 * `args` are `[task, callback]` or `[callback]`; `finish` makes a Result of the callback's output.
 */
export function onSide(
  name: string,
  side: "value" | "error",
  args: unknown[],
  finish: (output: unknown, result: unknown, signal: AbortSignal | undefined) => unknown,
  { startsWork = false } = {},
): unknown {
  return eitherForm(args, (callback: Callback<unknown, unknown>) => {
    checkFunction(name, "callback", callback);
    return taskStep(name, async (task, signal) => {
      signal?.throwIfAborted();
      const result = checkResult(name, await task(signal));
      const sideOfResult = result.ok ? "value" : "error";
      if (sideOfResult !== side) return result;
      if (startsWork) signal?.throwIfAborted();
      const output = callback(result.ok ? result.value : result.error, cancellable(signal));
      const finished = finish(isThenable(output) ? await output : output, result, signal);
      return isThenable(finished) ? await finished : finished;
    });
  });
}
