import { fail } from "../../../internal/check.js";
import { ok } from "../../../outcome/result/result.js";
import { runEffect } from "../../task/run.js";
import type { AnyResult } from "../../task/types.js";

/**
 * Finishes what a callback has returned, where only its effect is wanted: an undo, a reminder or a
 * listener. It runs a Task, waits for a promise or a list of them, and gives the first `Err`.
 *
 * @param verdictOn - Says whether any other value means a failure.
 */
export async function finishEffect(
  caller: string,
  returned: unknown,
  signal: AbortSignal | undefined,
  verdictOn: (value: unknown) => AnyResult = () => ok(),
): Promise<AnyResult> {
  const ready = await returned;
  const isList = Array.isArray(ready);
  for (const part of await Promise.allSettled(isList ? ready : [ready])) {
    if (part.status === "rejected") throw part.reason;
    // Not run, since nothing tells Tasks from the callbacks that a `splice` has removed.
    if (isList && typeof part.value === "function") {
      fail(caller, "a list of Tasks", "joined with Task.all or Task.sequence", ready);
    }
    const verdict = (await runEffect(caller, part.value, signal)) ?? verdictOn(part.value);
    if (!verdict.ok) return verdict;
  }
  return ok();
}
