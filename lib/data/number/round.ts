import { type Operation, toStep } from "../../internal/operation.js";
import { checkPrecision, fromUnits, isExact, roundDigits, toUnits } from "./decimal.js";

function run(value: number, precision: number): number {
  const units = toUnits("round", value, precision);
  if (precision === 0) return Math.round(value);
  if (!isExact(units)) return roundDigits(value, precision, Math.round);
  // Away from a half, an error in the last bit of `units` cannot change the result.
  const nearest = Math.floor(units + 0.5);
  if (Math.abs(units - nearest) < 0.45) return fromUnits(nearest, precision);
  const below = Math.floor(units);
  return fromUnits(value < fromUnits(below + 0.5, precision) ? below : below + 1, precision);
}

const operation: Operation = { name: "round", check: checkPrecision, run };

/**
 * Rounds a number to `precision` decimal places. Halves round up, as in `Math.round`. It works on
 * the printed digits, which avoids floating-point errors. For example, `1.255` gives `1.26` at two
 * places, while scaling by 100 gives `1.25`.
 *
 * @param precision - From -15 to 15. A negative one rounds to tens, hundreds and so on.
 * @throws TypeError if `value` is not a number or `precision` is not an integer.
 * @throws RangeError if `precision` is out of range.
 * @example
 * ```ts
 * round(1.255, 2); // => 1.26
 * round(-1.255, 2); // => -1.25
 * map([1249, 1250], round(-2)); // => [1200, 1300]
 * ```
 */
export function round(value: number, precision: number): number;
export function round(precision: number): (value: number) => number;
export function round(value: number, precision?: number): unknown {
  return arguments.length < 2 ? toStep(operation, value) : run(value, precision!);
}
