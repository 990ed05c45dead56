import { fail } from "../../internal/check.js";
import { isFailure } from "../../internal/failure.js";
import { isResult } from "../../outcome/result/is-result.js";
import type { Err } from "../../outcome/result/result.js";
import { checkResult } from "./check.js";
import type { AnyResult, AnyTask } from "./types.js";

/** Starts a Task, unless `signal` has aborted. It never throws before it returns its promise. */
export async function runTask(
  name: string,
  task: AnyTask,
  signal: AbortSignal | undefined,
): Promise<AnyResult> {
  signal?.throwIfAborted();
  return checkResult(name, await task(signal));
}

/** The Result of what a callback returned: a Task, a Result, or a promise of either. */
export async function runWork(
  name: string,
  work: unknown,
  signal: AbortSignal | undefined,
): Promise<AnyResult> {
  const ready = typeof work === "function" ? work : await work;
  if (typeof ready === "function") return await runTask(name, ready as AnyTask, signal);
  return checkWork(name, ready);
}

/** {@link runWork} for work that has been awaited. A Result comes back at once, with no promise. */
export function runReady(
  name: string,
  ready: unknown,
  signal: AbortSignal | undefined,
): AnyResult | Promise<AnyResult> {
  return typeof ready === "function"
    ? runTask(name, ready as AnyTask, signal)
    : checkWork(name, ready);
}

/** The `Err` of a side effect, if it gave one. A Task is run first. `ready` has been awaited. */
export async function runEffect(
  name: string,
  ready: unknown,
  signal: AbortSignal | undefined,
): Promise<Err<unknown> | undefined> {
  const output =
    typeof ready === "function" ? await runTask(name, ready as AnyTask, signal) : ready;
  return isFailure(output) ? output : undefined;
}

function checkWork(name: string, ready: unknown): AnyResult {
  return isResult(ready) ? ready : fail(name, "the work", "a Task or a Result", ready);
}
