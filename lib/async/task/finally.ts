import { cancellable } from "../../internal/abort.js";
import { checkFunction } from "../../internal/check.js";
import { isFailure } from "../../internal/failure.js";
import { isThenable } from "../../internal/thenable.js";
import type { Callback } from "./operator.js";
import { runEffect, runTask, runWork } from "./run.js";
import { checkingSignal, eitherForm, taskStep } from "./step.js";
import type { Effect, ErrorOfEffect } from "./tap.js";
import type { Task } from "./task.js";
import type { AnyResult, AnyTask, Failing, Policy, Work, WorkError, WorkValue } from "./types.js";

/**
 * How a Task ended, as {@link Task.finally} and {@link Task.withResource} tell their cleanup. The
 * status is `"failed"` for an `Err`, `"crashed"` for an exception, and `"aborted"` for an abort.
 *
 * @example
 * ```ts
 * const statement = (exit: Task.Exit) => (exit.status === "ok" ? "COMMIT" : "ROLLBACK");
 * statement({ status: "failed", error: "overdrawn" }); // => "ROLLBACK"
 * ```
 */
export type Exit<T = unknown, E = unknown> =
  | { readonly status: "ok"; readonly value: T }
  | { readonly status: "failed"; readonly error: E }
  | { readonly status: "crashed" | "aborted"; readonly error: unknown };

/**
 * Runs `cleanup` after a Task ends, and awaits it. The cleanup runs after a success, an `Err`, an
 * exception or an abort, and its argument, a {@link Task.Exit}, says which.
 *
 * If `cleanup` returns a Task, that Task runs without a signal, so an abort cannot interrupt it. An
 * `Err` from the cleanup replaces a success, but not an earlier failure. An exception from the
 * cleanup replaces any outcome, as in a `finally` block.
 *
 * @example
 * ```ts
 * const log: string[] = [];
 * await pipe(Task.err("busy"), Task.finally((exit) => log.push(exit.status)))();
 * // => { ok: false, error: "busy" }
 * log; // => ["failed"]
 * ```
 */
export function andFinally<Out, Seen = never>(
  cleanup: (exit: Exit) => Effect<Out, Seen>,
): Policy<ErrorOfEffect<Out>>;
export function andFinally<K extends AnyTask, Out, Seen = never>(
  task: K,
  cleanup: (exit: Exit<WorkValue<K>, WorkError<K>>) => Effect<Out, Seen>,
): Failing<K, ErrorOfEffect<Out>>;
export function andFinally(...args: unknown[]): unknown {
  const name = "Task.finally";
  return eitherForm(args, (cleanup: (exit: Exit) => unknown) => {
    checkFunction(name, "cleanup", cleanup);
    return taskStep(name, (task, signal) =>
      cleanUpAfter(name, () => runTask(name, task, signal), cleanup, signal),
    );
  });
}

/**
 * Acquires a resource, uses it, and always releases it afterwards. A resource that arrives after an
 * abort is also released. If no resource was acquired, `release` is not called. `release` follows
 * the same rules as the cleanup of {@link Task.finally}.
 *
 * `release` also gets a {@link Task.Exit}, so it can commit after `"ok"` and roll back otherwise.
 * If the Task is aborted before `use` has succeeded, the status is `"aborted"` and the Task rejects,
 * even if `use` ignored its signal and went on to succeed.
 *
 * @param use - Returns a Task, a Result or a promise of one.
 * @example
 * ```ts
 * const log: string[] = [];
 * const countRows = Task.withResource(
 *   Task.ok({ rows: ["tea", "milk"], close: (how: string) => log.push(how) }),
 *   (table) => Result.ok(table.rows.length),
 *   (table, exit) => table.close(exit.status),
 * );
 * await countRows(); // => { ok: true, value: 2 }
 * log; // => ["ok"]
 * ```
 */
export function withResource<K extends AnyTask, W extends Work, Out, Seen = never>(
  acquire: K,
  use: Callback<WorkValue<K>, W>,
  release: (resource: WorkValue<K>, exit: Exit) => Effect<Out, Seen>,
): Task<WorkValue<W>, WorkError<K> | WorkError<W> | ErrorOfEffect<Out>>;
export function withResource(
  acquire: AnyTask,
  use: Callback<unknown, unknown>,
  release: (resource: unknown, exit: Exit) => unknown,
): AnyTask {
  const name = "Task.withResource";
  checkFunction(name, "acquire", acquire);
  checkFunction(name, "use", use);
  checkFunction(name, "release", release);
  return checkingSignal(name, async (signal) => {
    const acquired = await runTask(name, acquire, signal);
    if (!acquired.ok) return acquired;
    const work = async (): Promise<AnyResult> => {
      signal?.throwIfAborted();
      const result = await runWork(name, use(acquired.value, cancellable(signal)), signal);
      // The caller may already have its TimeoutError, so `release` must not commit.
      if (result.ok) signal?.throwIfAborted();
      return result;
    };
    return await cleanUpAfter(name, work, (exit) => release(acquired.value, exit), signal);
  });
}

async function cleanUpAfter(
  name: string,
  work: () => Promise<AnyResult>,
  cleanup: (exit: Exit) => unknown,
  signal: AbortSignal | undefined,
): Promise<AnyResult> {
  let result: AnyResult;
  try {
    result = await work();
  } catch (error) {
    const status = signal?.aborted ? "aborted" : "crashed";
    await runEffect(name, await cleanup({ status, error }), undefined);
    throw error;
  }
  const exit: Exit = result.ok
    ? { status: "ok", value: result.value }
    : { status: "failed", error: result.error };
  let output = cleanup(exit);
  if (isThenable(output)) output = await output;
  if (typeof output === "function") output = await runEffect(name, output, undefined);
  return result.ok && isFailure(output) ? output : result;
}
