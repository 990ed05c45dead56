import { cancellable } from "../../internal/abort.js";
import { checkFunction } from "../../internal/check.js";
import { isResult } from "../../outcome/result/is-result.js";
import { checkTaskSignal } from "./check.js";
import type { Callback } from "./operator.js";
import { runTask, runWork } from "./run.js";
import { eitherForm, taskStep } from "./step.js";
import type { Task } from "./task.js";
import type { AnyResult, AnyTask, Failing, Policy, Work, WorkError, WorkValue } from "./types.js";

type CleanupError<Out> = unknown extends Out ? never : WorkError<Out>;

/**
 * Runs `cleanup` after a Task ends, and awaits it. The cleanup runs after a success, an `Err`, an
 * exception or an abort.
 *
 * If `cleanup` returns a Task, that Task runs without a signal, so an abort cannot interrupt it. An
 * `Err` from the cleanup replaces a success, but not an earlier failure. An exception from the
 * cleanup replaces any outcome, as in a `finally` block.
 *
 * @example
 * ```ts
 * const log: string[] = [];
 * await pipe(Task.err("busy"), Task.finally(() => log.push("closed")))();
 * // => { ok: false, error: "busy" }
 * log; // => ["closed"]
 * ```
 */
export function andFinally<K extends AnyTask, Out>(
  task: K,
  cleanup: () => Out,
): Failing<K, CleanupError<Out>>;
export function andFinally<Out>(cleanup: () => Out): Policy<CleanupError<Out>>;
export function andFinally(...args: unknown[]): unknown {
  const name = "Task.finally";
  return eitherForm(args, (cleanup: () => unknown) => {
    checkFunction(name, "cleanup", cleanup);
    return taskStep(name, (task, signal) =>
      cleanUpAfter(name, () => runTask(name, task, signal), cleanup),
    );
  });
}

/**
 * Acquires a resource, uses it, and always releases it afterwards. A resource that arrives after an
 * abort is also released. If no resource was acquired, `release` is not called. `release` follows
 * the same rules as the cleanup of {@link Task.finally}.
 *
 * @param use - Returns a Task, a Result or a promise of one.
 * @example
 * ```ts
 * const log: string[] = [];
 * const countRows = Task.withResource(
 *   Task.ok({ rows: ["tea", "milk"], close: () => log.push("closed") }),
 *   (table) => Result.ok(table.rows.length),
 *   (table) => table.close(),
 * );
 * await countRows(); // => { ok: true, value: 2 }
 * log; // => ["closed"]
 * ```
 */
export function withResource<K extends AnyTask, W extends Work, Out>(
  acquire: K,
  use: Callback<WorkValue<K>, W>,
  release: (resource: WorkValue<K>) => Out,
): Task<WorkValue<W>, WorkError<K> | WorkError<W> | CleanupError<Out>>;
export function withResource(
  acquire: AnyTask,
  use: Callback<unknown, unknown>,
  release: (resource: unknown) => unknown,
): AnyTask {
  const name = "Task.withResource";
  checkFunction(name, "acquire", acquire);
  checkFunction(name, "use", use);
  checkFunction(name, "release", release);
  return async (signal) => {
    checkTaskSignal(name, signal);
    const acquired = await runTask(name, acquire, signal);
    if (!acquired.ok) return acquired;
    const work = (): Promise<AnyResult> => {
      signal?.throwIfAborted();
      return runWork(name, use(acquired.value, cancellable(signal)), signal);
    };
    return await cleanUpAfter(name, work, () => release(acquired.value));
  };
}

async function cleanUpAfter(
  name: string,
  work: () => Promise<AnyResult>,
  cleanup: () => unknown,
): Promise<AnyResult> {
  let result: AnyResult;
  let cleaned: unknown;
  try {
    result = await work();
  } finally {
    cleaned = await cleanup();
    if (typeof cleaned === "function") cleaned = await runTask(name, cleaned as AnyTask, undefined);
  }
  return result.ok && isResult(cleaned) && !cleaned.ok ? cleaned : result;
}
