import { type Operation, toStep } from "../../internal/operation.js";
import { sameValue } from "./parts.js";
import type { AnyValue, IfNarrower } from "./types.js";

const operation: Operation = { name: "isStrictEqual", run: sameValue };

/**
 * Checks whether two values are the same, like `===`, except that `NaN` equals itself. Objects are
 * equal only if they are the same object. To compare contents, use {@link isShallowEqual} or
 * {@link isDeepEqual}.
 *
 * @example
 * ```ts
 * isStrictEqual(Number.NaN, Number.NaN); // => true
 * filter([0, -0, 1], isStrictEqual(0)); // => [0, -0]
 * ```
 */
export function isStrictEqual<T, Other extends T>(
  data: T,
  other: IfNarrower<T, Other>,
): data is Other;
export function isStrictEqual<T>(data: T, other: T): boolean;
export function isStrictEqual<T, Other extends T & AnyValue>(
  other: IfNarrower<T, Other>,
): (data: T) => data is Other;
export function isStrictEqual<T>(other: T): (data: T) => boolean;
export function isStrictEqual(a: unknown, b?: unknown): unknown {
  return arguments.length < 2 ? toStep(operation, a) : sameValue(a, b);
}
