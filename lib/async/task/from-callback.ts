import type { Cancellable } from "../../internal/abort.js";
import { checkFunction, checkOptionalFunction } from "../../internal/check.js";
import { isPromise } from "../../internal/realm.js";
import type { Literal } from "../../outcome/core/types.js";
import type { UnhandledException } from "../../outcome/errors/unhandled-exception.js";
import type { Task } from "./task.js";
import { attempt } from "./try.js";
import type { AnyTask } from "./types.js";

type Start<T> = (done: (error?: unknown, value?: T) => void, call: Cancellable) => unknown;

/**
 * Makes a Task from a function with an error-first callback. Only the first call of `done` counts.
 * Any error other than `null` and `undefined` is a failure. Failures and aborts are treated as in
 * {@link Task.try}. To wait for several callbacks at once, pass such Tasks to {@link Task.all}.
 *
 * @example
 * ```ts
 * const ping = Task.fromCallback<string>((done) => setTimeout(done, 1, null, "pong"));
 * await ping(); // => { ok: true, value: "pong" }
 * ```
 */
export function fromCallback<T = unknown>(start: Start<T>): Task<T, UnhandledException>;
export function fromCallback<T, const E extends Literal>(
  start: Start<T>,
  toError: (cause: unknown) => E,
): Task<T, E>;
export function fromCallback(
  start: Start<unknown>,
  toError?: (cause: unknown) => unknown,
): AnyTask {
  checkFunction("Task.fromCallback", "callback", start);
  checkOptionalFunction("Task.fromCallback", "toError", toError);
  const run = (call: Cancellable) =>
    new Promise((resolve, reject) => {
      const started = start(
        (error, value) => (error == null ? resolve(value) : reject(error)),
        call,
      );
      // An async function that throws before it calls back would leave the Task waiting for ever.
      if (isPromise(started)) started.catch(reject);
    });
  return toError ? attempt(run, toError) : attempt(run);
}
