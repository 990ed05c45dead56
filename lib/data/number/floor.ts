import { type Operation, toStep } from "../../internal/operation.js";
import { checkPrecision, fromUnits, isExact, roundDigits, toUnits } from "./decimal.js";

function run(value: number, precision: number): number {
  const units = toUnits("floor", value, precision);
  if (precision === 0) return Math.floor(value);
  if (!isExact(units)) return roundDigits(value, precision, Math.floor);
  const nearest = Math.floor(units + 0.5);
  return fromUnits(fromUnits(nearest, precision) > value ? nearest - 1 : nearest, precision);
}

const operation: Operation = { name: "floor", check: checkPrecision, run };

/**
 * Rounds a number down to `precision` decimal places. It works on the printed digits, which avoids
 * floating-point errors. For example, `4.35` stays `4.35` at two places, while scaling by 100 gives
 * `4.34`.
 *
 * @param precision - From -15 to 15. A negative one rounds to tens, hundreds and so on.
 * @throws TypeError if `value` is not a number or `precision` is not an integer.
 * @throws RangeError if `precision` is out of range.
 * @example
 * ```ts
 * floor(4.35, 2); // => 4.35
 * map([1299, -1201], floor(-2)); // => [1200, -1300]
 * ```
 */
export function floor(value: number, precision: number): number;
export function floor(precision: number): (value: number) => number;
export function floor(value: number, precision?: number): unknown {
  return arguments.length < 2 ? toStep(operation, value) : run(value, precision!);
}
