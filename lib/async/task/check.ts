import { checkFunction, fail } from "../../internal/check.js";
import { isResult } from "../../outcome/result/is-result.js";
import type { AnyResult, AnyTask } from "./types.js";

/** Without this, a function that resolves to a bare value or a Response would pass for a Task. */
export function checkResult(name: string, result: unknown): AnyResult {
  return isResult(result) ? result : fail(name, "a task's outcome", "a Result", result);
}

/** Makes a step that checks its Task, and runs it through `run`. */
export function taskStep<Out>(
  name: string,
  run: (task: AnyTask, signal: AbortSignal | undefined) => Out,
): (task: unknown) => (signal?: AbortSignal) => Out {
  return (task) => {
    checkFunction(name, "task", task);
    return (signal) => run(task as AnyTask, signal);
  };
}
