import type { Expected } from "../../outcome/core/types.js";
import type { Err, ErrorOf, Ok, Result, ValueOf } from "../../outcome/result/result.js";
import type { Task } from "./task.js";

export type AnyResult = Result<unknown, unknown>;
export type AnyTask = Task<unknown, unknown>;

/** What a callback may return to be run: a Task, a Result, or a promise of either. */
export type Work = AnyTask | AnyResult | PromiseLike<AnyTask | AnyResult>;

/** `Work`, shown in an error message with advice. Spelled out, or the compiler prints only `Work`. */
export type ExpectedWork<Advice> = Expected<
  AnyTask | AnyResult | PromiseLike<AnyTask | AnyResult>,
  Advice
>;

/**
 * The Result that a Task, or a promise of a Result, ends with.
 *
 * @example
 * ```ts
 * const loadPrice = Task.timeout(Task.ok(4), 500);
 * const price: Task.ResultOf<typeof loadPrice> = Result.ok(4);
 * ```
 */
export type ResultOf<W> = W extends (...args: never) => infer Out
  ? // A case of its own, so that the compiler can read the errors of a generic Task off its constraint.
    Awaited<Out>
  : Awaited<W> extends infer Ready
    ? Ready extends (...args: never) => infer Out
      ? Awaited<Out>
      : Ready
    : never;

export type WorkValue<W> = ValueOf<ResultOf<W>>;
export type WorkError<W> = ErrorOf<ResultOf<W>>;

/** The value and error types of the Task that a step is about to get, if that is known. */
export type ValueIn<In> = In extends AnyTask ? WorkValue<In> : unknown;
export type ErrorIn<In> = In extends AnyTask ? WorkError<In> : unknown;

/**
 * `E`, but taken from `In` where a pipe gives that. A `matchError` among the arguments is checked
 * before `E` gets its default, and would otherwise see no error at all.
 */
export type ErrorFor<In, E> = unknown extends In ? E : ErrorIn<In>;

/**
 * The return type of a policy: the Task `K`, with `Added` as a further possible error.
 *
 * @example
 * ```ts
 * const price: Task<number, never> = Task.ok(4);
 * const timed: Task.Failing<typeof price, TimeoutError> = Task.timeout(price, 500);
 * ```
 */
export type Failing<K, Added = never> = Task<WorkValue<K>, WorkError<K> | Added>;

/** `NoInfer`, except that it leaves no trace in the type that a user sees. */
export type Fixed<T> = [T][T extends unknown ? 0 : never];

/** Always `unknown`. It only gives the compiler a place to infer `In` from. */
export type Infers<In> = [In] extends [never] ? In : unknown;

/**
 * `K`. While the compiler infers `In` it takes `K` for `any`, which would swallow what is beside
 * it.
 */
type Given<K, Constraint = unknown> = 0 extends 1 & K ? Constraint : K;

/**
 * A step that adds behaviour to a Task, such as a retry or a timeout. It keeps the Task's value and
 * error types, and may add the error `Added`. `Accepts` is the error type that the policy's
 * callbacks can handle. `In` exists only so that those callbacks need no type annotation in a pipe.
 *
 * @example
 * ```ts
 * const impatient: Task.Policy<TimeoutError> = flow(Task.timeout(500), Task.retry());
 * ```
 */
export interface Policy<Added = never, Accepts = unknown, In = unknown> {
  // biome-ignore lint/style/useShorthandFunctionType: policies with state extend this interface
  <K extends Task<unknown, Accepts>>(
    task: Infers<In> & Given<K, Task<unknown, Accepts>> & AnyTask,
  ): Task<WorkValue<K>, WorkError<K> | Added>;
}

/**
 * The step that {@link Task.map} and similar functions return when they are called without a Task.
 * The step takes a Task whose Results are `Takes`. It returns a Task in which the Results `Drops`
 * are replaced by `Adds`.
 *
 * @example
 * ```ts
 * const withTax: Task.Operator<Result<number, unknown>, Result.Ok<unknown>, Result.Ok<number>> =
 *   Task.map((net: number) => net * 1.2);
 * ```
 */
export interface Operator<Takes, Drops, Adds, In = unknown> {
  // biome-ignore lint/style/useShorthandFunctionType: an interface keeps its name in declarations
  <K extends (signal?: AbortSignal) => Promise<Takes>>(
    task: Infers<In> & Given<K> & AnyTask,
    // Spelled out, since an editor would show `ValueOf` and `ErrorOf` by name, nested once a step.
  ): Task<
    Exclude<ResultOf<K>, Drops> | Adds extends infer R
      ? R extends Ok<infer T>
        ? T
        : never
      : never,
    Exclude<ResultOf<K>, Drops> | Adds extends infer R
      ? R extends Err<infer E>
        ? E
        : never
      : never
  >;
}
