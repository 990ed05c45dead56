import { type Operation, toStep } from "../../internal/operation.js";
import { checkPrecision, fromUnits, isExact, roundDigits, toUnits } from "./decimal.js";

function run(value: number, precision: number): number {
  const units = toUnits("ceil", value, precision);
  if (precision === 0) return Math.ceil(value);
  if (!isExact(units)) return roundDigits(value, precision, Math.ceil);
  const nearest = Math.floor(units + 0.5);
  return fromUnits(fromUnits(nearest, precision) < value ? nearest + 1 : nearest, precision);
}

const operation: Operation = { name: "ceil", check: checkPrecision, run };

/**
 * Rounds a number up to `precision` decimal places. It works on the printed digits, which avoids
 * floating-point errors. For example, `1.1` stays `1.1` at two places, while scaling by 100 gives
 * `1.11`.
 *
 * @param precision - From -15 to 15. A negative one rounds to tens, hundreds and so on.
 * @throws TypeError if `value` is not a number or `precision` is not an integer.
 * @throws RangeError if `precision` is out of range.
 * @example
 * ```ts
 * ceil(4.001, 2); // => 4.01
 * map([1.1, 1.101], ceil(2)); // => [1.1, 1.11]
 * ```
 */
export function ceil(value: number, precision: number): number;
export function ceil(precision: number): (value: number) => number;
export function ceil(value: number, precision?: number): unknown {
  return arguments.length < 2 ? toStep(operation, value) : run(value, precision!);
}
