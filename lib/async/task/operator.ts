import { type Cancellable, cancellable } from "../../internal/abort.js";
import { checkFunction } from "../../internal/check.js";
import { checkResult, taskStep } from "./check.js";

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
  const callback = args.at(-1) as Callback<unknown, unknown>;
  checkFunction(name, "callback", callback);
  const step = taskStep(name, async (task, signal) => {
    signal?.throwIfAborted();
    const result = checkResult(name, await task(signal));
    if (result.ok !== (side === "value")) return result;
    if (startsWork) signal?.throwIfAborted();
    const output = callback(result.ok ? result.value : result.error, cancellable(signal));
    return await finish(await output, result, signal);
  });
  return args.length > 1 ? step(args[0]) : step;
}
