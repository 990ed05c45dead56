import { type Operation, toStep } from "../../internal/operation.js";

const equal: Operation = { name: "eq", run: eq };
const unequal: Operation = { name: "neq", run: neq };

/**
 * Checks whether two values are equal with `===`. Comparing with a value that can never be equal,
 * such as a misspelt literal, is a compile error. To compare contents, use {@link isDeepEqual}.
 *
 * @example
 * ```ts
 * filter(["paid", "open", "paid"], eq("paid")); // => ["paid", "paid"]
 * eq(Number.NaN, Number.NaN); // => false
 * ```
 */
export function eq<T>(value: T, other: NoInfer<T>): boolean;
export function eq<T>(other: NoInfer<T>): (value: T) => boolean;
export function eq(value: unknown, other?: unknown): unknown {
  return arguments.length < 2 ? toStep(equal, value) : value === other;
}

/**
 * Checks whether two values differ with `!==`. Comparing with a value that can never be equal is a
 * compile error.
 *
 * @example
 * ```ts
 * filter(["tea", "", "jam"], neq("")); // => ["tea", "jam"]
 * ```
 */
export function neq<T>(value: T, other: NoInfer<T>): boolean;
export function neq<T>(other: NoInfer<T>): (value: T) => boolean;
export function neq(value: unknown, other?: unknown): unknown {
  return arguments.length < 2 ? toStep(unequal, value) : value !== other;
}
