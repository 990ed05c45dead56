import { checkCount, checkOptions } from "../../internal/check.js";
import type { QueueFullError } from "./errors.js";
import { declareState } from "./held-state.js";
import { runTask } from "./run.js";
import { Slots } from "./slots.js";
import { taskStep } from "./step.js";
import type { Policy } from "./types.js";

/**
 * What {@link Task.limit} returns: a policy whose slots are shared by every Task that it wraps.
 *
 * @example
 * ```ts
 * const connections: Task.Limit = Task.limit(4);
 * ```
 */
export interface Limit<Added = never> extends Policy<Added> {
  inspect(): { concurrency: number; running: number; waiting: number };
  /** Changes the limit at once. Lowering the limit does not stop running Tasks. */
  configure(changes: { readonly concurrency: number }): void;
}

/**
 * Limits how many Tasks run at the same time. At most `concurrency` Tasks run, and the others wait.
 * An abort ends the wait at once. A Task keeps its slot until its work has ended, even if a
 * {@link Task.timeout}, a hedge or a race inside it has already answered.
 *
 * A Task may run another Task under the same limit. If every slot is then taken by a Task that waits
 * for another slot, one inner call rejects with an Error. The same is true of two limits that wait
 * for each other. A limit recognises an inner call by the signal that the outer Task passes on.
 *
 * @param options - With `maxWaiting`, a call that finds that many waiting fails with a
 * {@link QueueFullError}. Without it 100,000 may wait, and one more rejects with a RangeError.
 * @throws RangeError if `concurrency` is not a whole number of at least 1.
 * @example
 * ```ts
 * const connections = Task.limit(2);
 * const calls = ["a", "b", "c"].map((id) => pipe(Task.ok(id), connections)());
 * connections.inspect(); // => { concurrency: 2, running: 2, waiting: 1 }
 * await Promise.all(calls);
 * ```
 */
export function limit(concurrency: number): Limit;
export function limit(
  concurrency: number,
  options: { readonly maxWaiting: number },
): Limit<QueueFullError>;
export function limit(concurrency: number, options: { maxWaiting?: number } = {}): unknown {
  const name = "Task.limit";
  const { maxWaiting } = checkOptions(name, options);
  checkCount(name, "concurrency", concurrency);
  if (maxWaiting !== undefined) checkCount(name, "maxWaiting", maxWaiting, 0);
  const slots = new Slots(name, { concurrency: () => concurrency, maxWaiting: () => maxWaiting });
  const { gate } = slots;
  declareState(() => slots.hasLeftWork);

  const step = taskStep(name, (task, signal) =>
    slots.run((inner) => runTask(name, task, inner), signal),
  );
  return Object.assign(step, {
    inspect: () => ({ concurrency, running: slots.running, waiting: gate.waiting }),
    configure(changes: { concurrency: number }) {
      checkCount(name, "concurrency", checkOptions(name, changes).concurrency);
      concurrency = changes.concurrency;
      gate.advance();
    },
  });
}
