import { checkIterable } from "../../internal/iterable.js";
import { type AnyResult, errorIn, succeeded } from "./check.js";
import type { ErrorOf, ValueOf } from "./result.js";

/**
 * Splits Results into their values and their errors, each in order.
 *
 * @example
 * ```ts
 * Result.partition([Result.ok(4), Result.err("sold out"), Result.ok(6)]);
 * // => [[4, 6], ["sold out"]]
 * ```
 */
export function partition<R extends AnyResult>(
  results: Iterable<R>,
): [values: ValueOf<R>[], errors: ErrorOf<R>[]];
export function partition(results: Iterable<unknown>): unknown {
  const values: unknown[] = [];
  const errors: unknown[] = [];
  for (const result of checkIterable("Result.partition", results)) {
    if (succeeded("Result.partition", result, "each item")) values.push(result.value);
    else errors.push(errorIn(result));
  }
  return [values, errors];
}
