import type { ErrorsIn, OnlyIf, Unless } from "../../outcome/core/mistakes.js";
import type { Result } from "../../outcome/result/result.js";
import { type Callback, onSide } from "./operator.js";
import type {
  AnyTask,
  ErrorFor,
  ErrorIn,
  Failing,
  Operator,
  ValueIn,
  WorkError,
  WorkValue,
} from "./types.js";

/** A Task that is returned to `tap` would never run, so that does not compile. */
type NoTask<Out> = unknown extends Out
  ? unknown
  : [Extract<Awaited<Out>, AnyTask>] extends [never]
    ? unknown
    : "This Task would never run. Use Task.flatMap or Task.recover.";

/** Passes a callback that returns an `Err` on to the deprecated overload. */
type NoErr<Out> = [ErrorsIn<Awaited<Out>>] extends [never] ? unknown : never;

/**
 * Runs a side effect, such as logging, on a Task's value. The callback is awaited, and the value is
 * passed on unchanged.
 *
 * @example
 * ```ts
 * const seen: number[] = [];
 * await pipe(Task.ok(4), Task.tap((price) => seen.push(price)))(); // => { ok: true, value: 4 }
 * seen; // => [4]
 * ```
 */
export function tap<Out, In = unknown, T = ValueIn<In>>(
  callback: Callback<T, Out> & NoTask<Out> & NoErr<Out>,
): Operator<Result<NoInfer<T>, unknown>, never, never, In>;
export function tap<K extends AnyTask, Out>(
  task: K,
  callback: Callback<WorkValue<K>, Out> & NoTask<Out>,
  ...mistake: Unless<ErrorsIn<Awaited<Out>>>
): Failing<K>;
/** @deprecated For a callback that returns a Result, use `Task.flatMap`. Here its `Err` is lost. */
export function tap<K extends AnyTask, Out>(
  task: K,
  callback: Callback<WorkValue<K>, Out> & NoTask<Out>,
  ...mistake: OnlyIf<ErrorsIn<Awaited<Out>>>
): Failing<K>;
export function tap<K extends AnyTask, Out>(
  task: K,
  callback: Callback<WorkValue<K>, Out> & NoTask<Out>,
): Failing<K>;
/** @deprecated For a callback that returns a Result, use `Task.flatMap`. Here its `Err` is lost. */
export function tap<Out, In = unknown, T = ValueIn<In>>(
  callback: Callback<T, Out> & NoTask<Out>,
  ...mistake: OnlyIf<ErrorsIn<Awaited<Out>>>
): Operator<Result<NoInfer<T>, unknown>, never, never, In>;
export function tap<Out, In = unknown, T = ValueIn<In>>(
  callback: Callback<T, Out> & NoTask<Out>,
): Operator<Result<NoInfer<T>, unknown>, never, never, In>;
export function tap(...args: unknown[]): unknown {
  return onSide("Task.tap", "value", args, (_, result) => result);
}

/**
 * Runs a side effect, such as logging, on a Task's error. The callback is awaited, and the error is
 * passed on unchanged. The callback is not called for an exception or an abort.
 *
 * @example
 * ```ts
 * const log: string[] = [];
 * await pipe(Task.err("busy"), Task.tapError((error) => log.push(error)))();
 * // => { ok: false, error: "busy" }
 * log; // => ["busy"]
 * ```
 */
export function tapError<Out, In = unknown, E = ErrorIn<In>>(
  callback: Callback<ErrorFor<In, E>, Out> & NoTask<Out>,
): Operator<Result<unknown, NoInfer<E>>, never, never, In>;
export function tapError<K extends AnyTask, Out>(
  task: K,
  callback: Callback<WorkError<K>, Out> & NoTask<Out>,
): Failing<K>;
export function tapError<Out, In = unknown, E = ErrorIn<In>>(
  callback: Callback<ErrorFor<In, E>, Out> & NoTask<Out>,
): Operator<Result<unknown, NoInfer<E>>, never, never, In>;
export function tapError(...args: unknown[]): unknown {
  return onSide("Task.tapError", "error", args, (_, result) => result);
}
