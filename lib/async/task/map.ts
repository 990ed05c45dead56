import type { OnlyIf, Unless, WorkIn } from "../../outcome/core/mistakes.js";
import type { Literal } from "../../outcome/core/types.js";
import { type Err, err, type Ok, ok, type Result } from "../../outcome/result/result.js";
import { type Callback, onSide } from "./operator.js";
import type { Task } from "./task.js";
import type {
  AnyTask,
  ErrorFor,
  ErrorIn,
  Operator,
  ValueIn,
  WorkError,
  WorkValue,
} from "./types.js";

/**
 * Transforms a Task's value. The callback may be async. If the callback can fail, use
 * {@link Task.flatMap}.
 *
 * @example
 * ```ts
 * const gross = pipe(Task.ok(10), Task.map((net) => net * 1.2));
 * await gross(); // => { ok: true, value: 12 }
 * ```
 */
export function map<K extends AnyTask, Out>(
  task: K,
  callback: Callback<WorkValue<K>, Out>,
  ...mistake: Unless<WorkIn<Out>>
): Task<Awaited<Out>, WorkError<K>>;
/** @deprecated For a callback that returns a Task or a Result, use `Task.flatMap`. */
export function map<K extends AnyTask, Out>(
  task: K,
  callback: Callback<WorkValue<K>, Out>,
  ...mistake: OnlyIf<WorkIn<Out>>
): Task<Awaited<Out>, WorkError<K>>;
export function map<K extends AnyTask, Out>(
  task: K,
  callback: Callback<WorkValue<K>, Out>,
): Task<Awaited<Out>, WorkError<K>>;
export function map<Out, In = unknown, T = ValueIn<In>>(
  callback: Callback<T, Out>,
  ...mistake: Unless<WorkIn<Out>>
): Operator<Result<NoInfer<T>, unknown>, Ok<unknown>, Ok<Awaited<Out>>, In>;
/** @deprecated For a callback that returns a Task or a Result, use `Task.flatMap`. */
export function map<Out, In = unknown, T = ValueIn<In>>(
  callback: Callback<T, Out>,
  ...mistake: OnlyIf<WorkIn<Out>>
): Operator<Result<NoInfer<T>, unknown>, Ok<unknown>, Ok<Awaited<Out>>, In>;
export function map<Out, In = unknown, T = ValueIn<In>>(
  callback: Callback<T, Out>,
): Operator<Result<NoInfer<T>, unknown>, Ok<unknown>, Ok<Awaited<Out>>, In>;
export function map(...args: unknown[]): unknown {
  return onSide("Task.map", "value", args, ok);
}

/**
 * Transforms a Task's error. The callback may be async. It is not called for an exception or an
 * abort.
 *
 * @example
 * ```ts
 * const labelled = pipe(Task.err(404), Task.mapError((status) => `HTTP ${status}`));
 * await labelled(); // => { ok: false, error: "HTTP 404" }
 * ```
 */
export function mapError<K extends AnyTask, const Out extends Literal>(
  task: K,
  callback: Callback<WorkError<K>, Out>,
  ...mistake: Unless<WorkIn<Out>>
): Task<WorkValue<K>, Awaited<Out>>;
/** @deprecated For a callback that returns a Task or a Result, use `Task.recover`. */
export function mapError<K extends AnyTask, const Out extends Literal>(
  task: K,
  callback: Callback<WorkError<K>, Out>,
  ...mistake: OnlyIf<WorkIn<Out>>
): Task<WorkValue<K>, Awaited<Out>>;
export function mapError<K extends AnyTask, const Out extends Literal>(
  task: K,
  callback: Callback<WorkError<K>, Out>,
): Task<WorkValue<K>, Awaited<Out>>;
export function mapError<const Out extends Literal, In = unknown, E = ErrorIn<In>>(
  callback: Callback<ErrorFor<In, E>, Out>,
  ...mistake: Unless<WorkIn<Out>>
): Operator<Result<unknown, NoInfer<E>>, Err<unknown>, Err<Awaited<Out>>, In>;
/** @deprecated For a callback that returns a Task or a Result, use `Task.recover`. */
export function mapError<const Out extends Literal, In = unknown, E = ErrorIn<In>>(
  callback: Callback<ErrorFor<In, E>, Out>,
  ...mistake: OnlyIf<WorkIn<Out>>
): Operator<Result<unknown, NoInfer<E>>, Err<unknown>, Err<Awaited<Out>>, In>;
export function mapError<const Out extends Literal, In = unknown, E = ErrorIn<In>>(
  callback: Callback<ErrorFor<In, E>, Out>,
): Operator<Result<unknown, NoInfer<E>>, Err<unknown>, Err<Awaited<Out>>, In>;
export function mapError(...args: unknown[]): unknown {
  return onSide("Task.mapError", "error", args, err);
}
