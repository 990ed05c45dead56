import { type Cancellable, cancellable } from "../../internal/abort.js";
import { checkFunction, checkOptionalFunction } from "../../internal/check.js";
import type { Literal } from "../../outcome/core/types.js";
import { UnhandledException } from "../../outcome/errors/unhandled-exception.js";
import { err, ok } from "../../outcome/result/result.js";
import { inPlaceOf } from "./advice.js";
import { checkTaskSignal } from "./check.js";
import type { Mapped } from "./map.js";
import type { Task } from "./task.js";
import type { AnyTask } from "./types.js";

/**
 * Makes a Task from code that may throw or reject. Anything that the code throws becomes an `Err`.
 * A callback that returns a Result or a Task does not compile: use {@link Task.from}.
 *
 * If the code throws after the Task was aborted, the Task rejects with the signal's reason instead.
 * Work that succeeds after an abort still returns its value.
 *
 * @param toError - Makes the error. Without it, that is an {@link UnhandledException}. Throw from
 * it to let an exception stay a bug.
 * @example
 * ```ts
 * const parse = (text: string) => Task.try(async () => JSON.parse(text), () => "not JSON");
 * await parse("[1]")(); // => { ok: true, value: [1] }
 * await parse("[1")(); // => { ok: false, error: "not JSON" }
 * ```
 */
export function attempt<T, Seen = never>(
  run: (call: Cancellable) => Mapped<T, Seen, "Task.from">,
): Task<Awaited<T>, UnhandledException>;
export function attempt<T, const E extends Literal, Seen = never>(
  run: (call: Cancellable) => Mapped<T, Seen, "Task.from">,
  toError: (cause: unknown) => E,
): Task<Awaited<T>, E>;
export function attempt(
  run: (call: Cancellable) => unknown,
  toError?: (cause: unknown) => unknown,
): AnyTask {
  checkFunction("Task.try", "callback", run);
  checkOptionalFunction("Task.try", "toError", toError);
  return async (signal) => {
    checkTaskSignal("Task.try", signal);
    signal?.throwIfAborted();
    try {
      return ok(await run(cancellable(signal)));
    } catch (cause) {
      signal?.throwIfAborted();
      return toError
        ? inPlaceOf(err(toError(cause)), [err(cause)])
        : err(new UnhandledException({ cause }));
    }
  };
}
