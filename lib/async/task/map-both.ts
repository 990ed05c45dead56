import { cancellable } from "../../internal/abort.js";
import { checkFunction } from "../../internal/check.js";
import { isThenable } from "../../internal/thenable.js";
import type { Literal } from "../../outcome/core/types.js";
import { type Err, err, type Ok, ok, type Result } from "../../outcome/result/result.js";
import { checkResult } from "./check.js";
import type { Callback } from "./operator.js";
import { eitherForm, taskStep } from "./step.js";
import type { Task } from "./task.js";
import type {
  AnyResult,
  AnyTask,
  ErrorFor,
  ErrorIn,
  Operator,
  ValueIn,
  WorkError,
  WorkValue,
} from "./types.js";

type Mappers<T, E, A, B> = { readonly ok: Callback<T, A>; readonly err: Callback<E, B> };

/**
 * Transforms a Task's value or its error. It combines {@link Task.map} and {@link Task.mapError} in
 * one step. The handlers may be async.
 *
 * @example
 * ```ts
 * const page = pipe(
 *   Task.err(404),
 *   Task.mapBoth({ ok: (body) => ({ body }), err: (status) => `HTTP ${status}` }),
 * );
 * await page(); // => { ok: false, error: "HTTP 404" }
 * ```
 */
export function mapBoth<A, const B extends Literal, In = unknown, T = ValueIn<In>, E = ErrorIn<In>>(
  handlers: Mappers<T, ErrorFor<In, E>, A, B>,
): Operator<Result<NoInfer<T>, NoInfer<E>>, AnyResult, Ok<Awaited<A>> | Err<Awaited<B>>, In>;
export function mapBoth<K extends AnyTask, A, const B extends Literal>(
  task: K,
  handlers: Mappers<WorkValue<K>, WorkError<K>, A, B>,
): Task<Awaited<A>, Awaited<B>>;
export function mapBoth(...args: unknown[]): unknown {
  const name = "Task.mapBoth";
  return eitherForm(args, (handlers: Mappers<unknown, unknown, unknown, unknown>) => {
    checkFunction(name, "handlers.ok", handlers?.ok);
    checkFunction(name, "handlers.err", handlers.err);
    return taskStep(name, async (task, signal) => {
      signal?.throwIfAborted();
      const result = checkResult(name, await task(signal));
      const call = cancellable(signal);
      const output = result.ok ? handlers.ok(result.value, call) : handlers.err(result.error, call);
      const ready = isThenable(output) ? await output : output;
      return result.ok ? ok(ready) : err(ready);
    });
  });
}
