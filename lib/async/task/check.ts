import { checkSignal, fail } from "../../internal/check.js";
import { isResult } from "../../outcome/result/is-result.js";
import type { AnyResult } from "./types.js";

/** Without this, a function that resolves to a bare value or a Response would pass for a Task. */
export function checkResult(name: string, result: unknown): AnyResult {
  return isResult(result) ? result : fail(name, "a task's outcome", "a Result", result);
}

/** The argument with which a Task was called. It may be left out. */
export function checkTaskSignal(name: string, signal: AbortSignal | undefined): void {
  if (signal) checkSignal(name, signal);
}
