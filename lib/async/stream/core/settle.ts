import { fail } from "../../../internal/check.js";
import { isFailure } from "../../../internal/failure.js";
import { isThenable } from "../../../internal/thenable.js";
import { isResult } from "../../../outcome/result/is-result.js";
import type { AnyResult } from "../../task/types.js";
import type { Context } from "../types.js";
import { after } from "./read.js";

/** Runs what a callback returned if that is a Task. Gives its outcome, or a promise of that. */
export function startWork(work: unknown, context: Context): unknown {
  if (isThenable(work)) return Promise.resolve(work).then((ready) => startWork(ready, context));
  return typeof work === "function" ? work(context.signal) : work;
}

/** For an output that is not passed on. An `Err` fails the stream, since it has no other way out. */
export function throwIfErr(output: unknown): void {
  if (isFailure(output)) throw output.error;
}

export function checkOutcome(name: string, outcome: unknown): AnyResult {
  return isResult(outcome)
    ? outcome
    : fail(name, "the callback's output", "a Task or a Result", outcome);
}

/** Runs what a callback returned if that is a Task, and hands its Result to `next`. */
export function settle(
  name: string,
  work: unknown,
  context: Context,
  next: (result: AnyResult) => unknown,
): unknown {
  return after(startWork(work, context), (outcome) => next(checkOutcome(name, outcome)));
}
