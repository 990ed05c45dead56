import { stepOf } from "../../internal/operation.js";
import { orCall } from "../core/calls.js";
import type { Literal, OrCall } from "../core/types.js";
import { err, ok, type Result } from "./result.js";

/**
 * Makes a Result from a value that may be `null` or `undefined`. Those two give an `Err`. Every
 * other value gives an `Ok`, including `0`, `""` and `false`.
 *
 * @param error - The error, or a function that makes it.
 * @example
 * ```ts
 * const prices = new Map([["water", 0]]);
 * Result.fromNullable(prices.get("water"), "no price"); // => Result.ok(0)
 * pipe(prices.get("tea"), Result.fromNullable("no price")); // => Result.err("no price")
 * ```
 */
export function fromNullable<T, const E extends Literal>(
  value: T,
  error: OrCall<void, E>,
): Result<NonNullable<T>, E>;
export function fromNullable<const E extends Literal>(
  error: OrCall<void, E>,
): <T>(value: T) => Result<NonNullable<T>, E>;
export function fromNullable(value: unknown, error?: unknown): unknown {
  if (arguments.length < 2) return stepOf(fromNullable, value);
  return value === null || value === undefined ? err(orCall(error)) : ok(value);
}
