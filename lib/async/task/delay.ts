import { sleep } from "../../internal/abort.js";
import { checkAtLeast } from "../../internal/check.js";
import { runTask } from "./run.js";
import { eitherForm, taskStep } from "./step.js";
import type { AnyTask, Failing, Policy } from "./types.js";

/**
 * Waits `ms` milliseconds before it starts a Task. The delay has no upper limit. An abort ends the
 * wait at once.
 *
 * @throws RangeError if `ms` is negative or NaN.
 * @example
 * ```ts
 * await pipe(Task.ok("reminder"), Task.delay(5))(); // => { ok: true, value: "reminder" }
 * ```
 */
export function delay<K extends AnyTask>(task: K, ms: number): Failing<K>;
export function delay(ms: number): Policy;
export function delay(...args: unknown[]): unknown {
  const name = "Task.delay";
  return eitherForm(args, (ms: number) => {
    checkAtLeast(name, "ms", ms);
    return taskStep(name, async (task, signal) => {
      await sleep(ms, signal);
      return await runTask(name, task, signal);
    });
  });
}
