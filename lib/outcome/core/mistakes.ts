// Types that make the compiler, or the editor, name a mistake. See "Name the mistake" in
// CONTRIBUTING.md for how the overloads that use them are laid out.
import type { Err, Result } from "../result/result.js";

/** The union `T`, shown in an error message together with advice. */
export type Expected<T, Advice> = T | (Advice extends string ? never : Advice);

type IsAny<T> = 0 extends 1 & T ? true : false;

/** The errors of the Results among `Out`. */
export type ErrorsIn<Out> = IsAny<Out> extends true ? never : Out extends Err<infer E> ? E : never;

/** The same without those of a Validation, which is a usual value of a Task. */
export type PlainErrorsIn<Out> =
  Out extends Err<readonly [unknown, ...unknown[]]> ? never : ErrorsIn<Out>;

/** The Results of the Tasks among `Out`. */
export type TasksIn<Out> = Out extends (signal: AbortSignal) => PromiseLike<infer R>
  ? IsAny<R> extends true
    ? never
    : Extract<R, Result<unknown, unknown>>
  : never;

export type PromisesIn<Out> = IsAny<Out> extends true ? never : Extract<Out, PromiseLike<unknown>>;

/** What `Task.map` and its relatives would wrap in a Result, unseen. */
export type WorkIn<Out> = TasksIn<Awaited<Out>> | PlainErrorsIn<Awaited<Out>>;

// Rest parameters that turn an overload off by asking for one more argument. Unlike a condition on
// the callback's own type, they change neither what is inferred nor what an error message says.

/** For the `@deprecated` overload, which applies only if a mistake was `Found`. */
export type OnlyIf<Found> = [Found] extends [never] ? [never] : [];

/** For the overload before it, which takes every call that is known to be right. */
export type Unless<Found> = [Found] extends [never] ? [] : [never];
