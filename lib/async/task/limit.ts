import { checkCount, checkOptions } from "../../internal/check.js";
import { checkResult } from "./check.js";
import type { QueueFullError } from "./errors.js";
import { checkRunaway, Gate } from "./gate.js";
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
 * An abort ends the wait at once. A Task keeps its slot until it has settled, even if it was
 * aborted or timed out.
 *
 * A Task that waits for another Task under the same limit can deadlock.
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
  const { maxWaiting = Infinity } = checkOptions(name, options);
  checkCount(name, "concurrency", concurrency);
  checkCount(name, "maxWaiting", maxWaiting, 0);
  let running = 0;
  const gate = new Gate({
    room: () => concurrency - running,
    maxWaiting: () => maxWaiting,
    beforeWait(waiting) {
      if (options.maxWaiting === undefined) checkRunaway(name, waiting);
    },
  });

  const step = taskStep(name, (task, signal) =>
    gate.enter(async () => {
      running++;
      try {
        return checkResult(name, await task(signal));
      } finally {
        running--;
        gate.advance();
      }
    }, signal),
  );
  return Object.assign(step, {
    inspect: () => ({ concurrency, running, waiting: gate.waiting }),
    configure(changes: { concurrency: number }) {
      checkCount(name, "concurrency", checkOptions(name, changes).concurrency);
      concurrency = changes.concurrency;
      gate.advance();
    },
  });
}
