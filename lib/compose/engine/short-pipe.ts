import type { TaggedStep } from "../../internal/operation.js";
import type { UnknownFunction } from "../../internal/types.js";
import { pipe as anyPipe } from "../pipes/pipe.js";

/** Whether a step needs nothing from the engine but a call. */
function isInNoPass(step: TaggedStep): boolean {
  return typeof step === "function" && !step["~step"]?.operation.stage;
}

/**
 * `pipe`, with a shortcut for up to four steps that are in no pass. For steps as small as
 * `Result.map`, an array of the steps and a loop over it cost as much as their work.
 */
export function pipe(
  value: unknown,
  a: TaggedStep,
  b: TaggedStep,
  c: TaggedStep,
  d: TaggedStep,
): unknown {
  const count = arguments.length - 1;
  if (
    count > 4 ||
    !isInNoPass(a) ||
    (count > 1 && !isInNoPass(b)) ||
    (count > 2 && !isInNoPass(c)) ||
    (count > 3 && !isInNoPass(d))
  ) {
    return (anyPipe as UnknownFunction).apply(undefined, arguments as never);
  }
  let output = a(value);
  if (count > 1) output = b(output);
  if (count > 2) output = c(output);
  return count > 3 ? d(output) : output;
}
