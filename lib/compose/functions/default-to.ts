import { type Operation, toStep } from "../../internal/operation.js";

/** What may stand in for a `T`: another `T`, and nothing at all if it is never missing. */
type Fallback<T> = unknown extends T ? unknown : [T] extends [NonNullable<T>] ? never : T;

const operation: Operation = { name: "defaultTo", run: defaultTo };

/**
 * Replaces `null` or `undefined` with `fallback`, like `??`. The fallback must match the type of
 * the value. Giving a fallback for a value that can never be missing is a compile error.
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
