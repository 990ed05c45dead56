import { checkFunction } from "../../internal/check.js";
import { runTask } from "../task/run.js";
import type { Task } from "../task/task.js";
import type { AnyTask, WorkValue } from "../task/types.js";
import { checkSource } from "./core/arguments.js";
import { controllerIn } from "./core/lineage.js";
import { open } from "./core/open.js";
import { createStream, END, type Read, WAIT } from "./core/read.js";
import { type Hold, Scope } from "./core/scope.js";
import type { ItemOf, Source, Stream } from "./types.js";

const NAME = "Stream.fromTask";

function start(outer: Scope, task: AnyTask): Read {
  const scope = new Scope(outer.wake, outer);
  const controller = controllerIn(scope);
  const abort = (reason?: unknown): void => controller.abort(reason);
  const hold: Hold = { close: abort, stop: abort };
  scope.hold(hold);

  const run = async (): Promise<Read> => {
    try {
      const result = await runTask(NAME, task, controller.signal);
      if (!result.ok) throw result.error;
      return open(scope, checkSource(NAME, "the task's value", result.value));
    } catch (error) {
      if (controller.signal.aborted) return () => END;
      throw error;
    } finally {
      scope.holds.delete(hold);
    }
  };

  let read: Read | undefined;
  return () => {
    if (scope.failure) throw scope.failure.error;
    if (!read) {
      read = () => WAIT;
      scope.wait(run(), (opened) => {
        read = opened;
      });
    }
    return scope.closed ? WAIT : read();
  };
}

/**
 * Makes a stream from a Task whose value is a source. Use it to turn the Task from {@link open}
 * back into a stream. If the Task returns an `Err`, the stream fails with that error.
 *
 * Each run of the stream runs the Task at the first read. If the stream stops for any reason while
 * the Task is running, the Task is aborted.
 *
 * @example
 * ```ts
 * const stock = pipe(
 *   Stream.lines(Stream.fetch("data:,tea%0Amilk")),
 *   Stream.open(Task.retry({ attempts: 3 })),
 *   Stream.fromTask,
 * );
 * await Stream.toArray(stock); // => ["tea", "milk"]
 * ```
 */
export function fromTask<K extends Task<Source<unknown>, unknown>>(
  task: K,
): Stream<ItemOf<WorkValue<K>>> {
  checkFunction(NAME, "task", task);
  return createStream((scope) => start(scope, task));
}
