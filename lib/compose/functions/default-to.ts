import { type Operation, toStep } from "../../internal/operation.js";

/** What may stand in for a `T`: another `T`, and nothing at all if it is never missing. */
type Fallback<T> = unknown extends T ? unknown : [T] extends [NonNullable<T>] ? never : T;

const operation: Operation = { name: "defaultTo", run: defaultTo };

/**
 * The value, or `fallback` if it is `null` or `undefined`, as with `??`. The fallback must fit the
 * value's type, and it is a compile error to give one for a value that is never missing.
 *
 * @example
 * ```ts
 * const limits = new Map([["free", 0]]);
 * defaultTo(limits.get("free"), 100); // => 0
 * pipe(limits.get("team"), defaultTo(100)); // => 100
 * ```
 */
export function defaultTo<T>(data: T, fallback: NoInfer<NonNullable<Fallback<T>>>): NonNullable<T>;
export function defaultTo<T>(
  fallback: NoInfer<NonNullable<Fallback<T>>>,
): (data: T) => NonNullable<T>;
export function defaultTo<T, Default extends Fallback<T>>(
  data: T,
  fallback: Default,
): NonNullable<T> | Default;
export function defaultTo<T, Default extends Fallback<T>>(
  fallback: Default,
): (data: T) => NonNullable<T> | Default;
export function defaultTo(data: unknown, fallback?: unknown): unknown {
  return arguments.length < 2 ? toStep(operation, data) : (data ?? fallback);
}
