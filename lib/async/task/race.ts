import { fail } from "../../internal/check.js";
import type { ItemOf, NonEmptyArray } from "../../internal/types.js";
import { errorsOf } from "./all.js";
import { type Group, type GroupOptions, runGroup, toGroup } from "./group.js";
import { checkingSignal } from "./step.js";
import type { Task } from "./task.js";
import type { AnyResult, AnyTask, WorkError, WorkValue } from "./types.js";

/**
 * Runs Tasks at the same time, and returns the outcome of the first one to settle. The winner's
 * signal is not aborted.
 *
 * The other Tasks are aborted. The result does not wait for them to end.
 *
 * @throws RangeError if there is no Task.
 * @example
 * ```ts
 * const fastest = Task.race([Task.delay(Task.ok("far"), 60_000), Task.ok("near")]);
 * await fastest(); // => { ok: true, value: "near" }
 * ```
 */
export function race<All extends Iterable<AnyTask>>(
  tasks: All,
): Task<WorkValue<ItemOf<All>>, WorkError<ItemOf<All>>>;
export function race(tasks: Iterable<AnyTask>): AnyTask {
  const group = toRace(toGroup("Task.race", tasks));
  return checkingSignal(
    group.name,
    (signal) => runGroup(group, signal, () => true) as Promise<AnyResult>,
  );
}

/**
 * Runs several Tasks and returns the first success. The Tasks that are still running are then
 * aborted, and not awaited. If all fail, it returns every error, in the order of the Tasks. With
 * `{ concurrency: 1 }`, each Task is tried only if the previous one failed.
 *
 * @throws RangeError if there is no Task.
 * @example
 * ```ts
 * await Task.firstOk([Task.err("cache miss"), Task.ok(4)])(); // => { ok: true, value: 4 }
 * await Task.firstOk([Task.err("a"), Task.err("b")])(); // => { ok: false, error: ["a", "b"] }
 * ```
 */
export function firstOk<All extends Iterable<AnyTask>>(
  tasks: All,
  options?: GroupOptions,
): Task<WorkValue<ItemOf<All>>, NonEmptyArray<WorkError<ItemOf<All>>>>;
export function firstOk(tasks: Iterable<AnyTask>, options?: GroupOptions): AnyTask {
  const group = toRace(toGroup("Task.firstOk", tasks, options));
  return checkingSignal(group.name, async (signal) => {
    const outcome = await runGroup(group, signal, (result) => result.ok);
    return Array.isArray(outcome) ? errorsOf(outcome) : outcome;
  });
}

function toRace(group: Group): Group {
  if (group.tasks.length === 0)
    fail(group.name, "the number of tasks", "at least 1", 0, RangeError);
  return { ...group, isRace: true };
}
