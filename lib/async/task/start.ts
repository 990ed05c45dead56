import { link, noop } from "../../internal/abort.js";
import { checkFunction, checkOptions } from "../../internal/check.js";
import type { Result } from "../../outcome/result/result.js";
import { runTask } from "./run.js";
import type { AnyTask, WorkError, WorkValue } from "./types.js";

/**
 * A running Task, as {@link Task.start} returns it.
 *
 * @example
 * ```ts
 * const upload: Task.Handle<string, never> = Task.start(Task.ok("done"));
 * ```
 */
export interface Handle<T, E> {
  readonly result: Promise<Result<T, E>>;
  /** Aborts the Task's signal. Once the Task has settled, it does nothing. */
  abort(reason?: unknown): void;
}

/**
 * Starts a Task now, and returns a handle that can abort it. After an abort, `result` rejects with
 * the abort reason. That rejection is never reported as unhandled, so you do not have to await
 * `result`.
 *
 * @param options - A `signal` that aborts the Task as well.
 * @example
 * ```ts
 * const upload = Task.start(Task.delay(Task.ok("done"), 60_000));
 * upload.abort(new Error("left the page"));
 * await upload.result; // => throws Error: left the page
 * ```
 */
export function start<K extends AnyTask>(
  task: K,
  options?: { readonly signal?: AbortSignal | undefined },
): Handle<WorkValue<K>, WorkError<K>>;
export function start(
  task: AnyTask,
  options: { readonly signal?: AbortSignal | undefined } = {},
): Handle<unknown, unknown> {
  const name = "Task.start";
  checkFunction(name, "task", task);
  const controller = new AbortController();
  const unlink = link(checkOptions(name, options).signal, controller);
  let settled = false;
  const result = runTask(name, task, controller.signal).finally(() => {
    settled = true;
    unlink();
    if (controller.signal.aborted) result.catch(noop);
  });
  return {
    result,
    abort(reason) {
      if (!settled) controller.abort(reason);
    },
  };
}
