import { err, ok } from "../../outcome/result/result.js";
import { checkTaskSignal } from "./check.js";
import type { Task } from "./task.js";
import type { AnyResult, AnyTask } from "./types.js";

/**
 * Makes a Task that succeeds with the given value. The value is used as it is, even if it is a
 * Result or a function. To unwrap or run such a value, use {@link Task.from}.
 *
 * @example
 * ```ts
 * await Task.ok(4)(); // => { ok: true, value: 4 }
 * ```
 */
export function okTask(): Task<undefined, never>;
export function okTask<T>(value: T): Task<T, never>;
export function okTask(value?: unknown): AnyTask {
  return ready(ok(value));
}

/**
 * Makes a Task that fails with an error.
 *
 * @example
 * ```ts
 * await Task.err("sold out")(); // => { ok: false, error: "sold out" }
 * ```
 */
export function errTask<const E>(error: E): Task<never, E>;
export function errTask(error: unknown): AnyTask {
  return ready(err(error));
}

function ready(result: AnyResult): AnyTask {
  return async (signal) => {
    checkTaskSignal(result.ok ? "Task.ok" : "Task.err", signal);
    signal?.throwIfAborted();
    return result;
  };
}
