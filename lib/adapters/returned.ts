import { runTask } from "../async/task/run.js";
import type { AnyResult, AnyTask, WorkError, WorkValue } from "../async/task/types.js";
import { isResult } from "../outcome/result/is-result.js";
import { ok } from "../outcome/result/result.js";

type Fallible = AnyTask | AnyResult;

/** The value of a function that returns `R`: a value, a Result, a Task or a promise of one. */
export type ReturnedValue<R> =
  Exclude<Awaited<R>, Fallible> | WorkValue<Extract<Awaited<R>, Fallible>>;

export type ReturnedError<R> = WorkError<Extract<Awaited<R>, Fallible>>;

/** Makes a Result of what such a function returned. */
export async function resultOf(
  name: string,
  returned: unknown,
  signal?: AbortSignal,
): Promise<AnyResult> {
  const ready = await returned;
  if (typeof ready === "function") return runTask(name, ready as AnyTask, signal);
  return asResult(ready);
}

/** Leaves a Result as it is, and puts any other value in an `Ok`. */
export function asResult(value: unknown): AnyResult {
  // `{ ok: true }` alone is a common reply, and by its type it is no Result.
  return isResult(value) && ("value" in value || "error" in value) ? value : ok(value);
}
