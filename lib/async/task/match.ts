import { checkFunction } from "../../internal/check.js";
import type { Plain } from "../../internal/plain.js";
import { isThenable } from "../../internal/thenable.js";
import type { Result } from "../../outcome/result/result.js";
import { checkResult } from "./check.js";
import { eitherForm, taskStep } from "./step.js";
import type { NotAPromise } from "./task.js";
import type { AnyTask, ErrorFor, ErrorIn, Infers, ValueIn, WorkError, WorkValue } from "./types.js";

type Handlers<T, E, A, B> = { readonly ok: (value: T) => A; readonly err: (error: E) => B };

/** Like a Task, it must be called before it is awaited. */
type Matched<Out> = NotAPromise & ((signal?: AbortSignal) => Promise<Out>);

type Handled<Out, Seen> = Plain<
  Out,
  Seen,
  { task: "for a handler that returns a Task, use Task.flatMap or Task.recover" }
>;

/**
 * Turns a Task's success or failure into one plain value, with a handler for each case. It returns
 * a function that, like a Task, does nothing until you call it. That function rejects on an
 * exception or an abort.
 *
 * @example
 * ```ts
 * const label = pipe(
 *   Task.ok(4),
 *   Task.match({ ok: (price) => `${price} EUR`, err: () => "no price" }),
 * );
 * await label(); // => "4 EUR"
 * ```
 */
export function match<A, B, In = unknown, T = ValueIn<In>, E = ErrorIn<In>, Seen = never>(
  handlers: Handlers<T, ErrorFor<In, E>, Handled<A, Seen>, Handled<B, Seen>>,
): (
  task: Infers<In> & ((signal?: AbortSignal) => Promise<Result<NoInfer<T>, NoInfer<E>>>),
) => Matched<Awaited<A | B>>;
export function match<K extends AnyTask, A, B, Seen = never>(
  task: K,
  handlers: Handlers<WorkValue<K>, WorkError<K>, Handled<A, Seen>, Handled<B, Seen>>,
): Matched<Awaited<A | B>>;
export function match(...args: unknown[]): unknown {
  const name = "Task.match";
  return eitherForm(args, (handlers: Handlers<unknown, unknown, unknown, unknown>) => {
    checkFunction(name, "handlers.ok", handlers?.ok);
    checkFunction(name, "handlers.err", handlers.err);
    return taskStep(name, async (task, signal) => {
      signal?.throwIfAborted();
      const result = checkResult(name, await task(signal));
      const output = result.ok ? handlers.ok(result.value) : handlers.err(result.error);
      return isThenable(output) ? await output : output;
    });
  });
}
