import { stepOf } from "../../internal/operation.js";
import { orCall } from "../core/calls.js";
import type { Literal, OrCall } from "../core/types.js";
import { err, ok, type Result } from "./result.js";

/**
 * An `Err` for `null` and `undefined`, and an `Ok` for anything else, `0`, `""` and `false`
 * included.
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
