import { fail } from "../../../internal/check.js";
import { isResult } from "../../../outcome/result/is-result.js";
import { ok } from "../../../outcome/result/result.js";
import { runTask } from "../../task/run.js";
import type { AnyResult, AnyTask } from "../../task/types.js";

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
  const value =
    typeof ready === "function" ? await runTask(caller, ready as AnyTask, signal) : ready;
  if (!Array.isArray(value)) return isResult(value) ? (value.ok ? ok() : value) : verdictOn(value);
  for (const member of await Promise.allSettled(value)) {
    if (member.status === "rejected") throw member.reason;
    // Not run, since nothing tells Tasks from the callbacks that a `splice` has removed.
    if (typeof member.value === "function") {
      fail(caller, "a list of Tasks", "joined with Task.all or Task.sequence", value);
    }
    const verdict = isResult(member.value) ? member.value : verdictOn(member.value);
    if (!verdict.ok) return verdict;
  }
  return ok();
}
