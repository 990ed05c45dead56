import { checkNumeric, fail } from "../../internal/check.js";
import { toStep } from "../../internal/operation.js";
import type { OfKind, Passed } from "./types.js";

type Numeric = number | bigint;

/**
 * Checks whether a value is an integer. It accepts a value of any type. A bigint does not count,
 * because it is not a number.
 *
 * @example
 * ```ts
 * filter([3, 2.5, "3", Number.POSITIVE_INFINITY], isInteger); // => [3]
 * ```
 */
export function isInteger<T>(data: T): data is Extract<Passed<OfKind<T, number>>, T> {
  return Number.isInteger(data);
}

/**
 * Checks whether a number is even. A fraction, `NaN` and the infinities are neither even nor odd.
 *
 * @throws TypeError if `data` is not a number or a bigint.
 * @example
 * ```ts
 * filter([-2, 0, 1, 2.5], isEven); // => [-2, 0]
 * ```
 */
export function isEven(data: number | bigint): boolean {
  if (typeof data === "number") return data % 2 === 0;
  checkNumeric("isEven", "data", data);
  return data % 2n === 0n;
}

/**
 * Checks whether a number is odd. A fraction, `NaN` and the infinities are neither even nor odd.
 *
 * @throws TypeError if `data` is not a number or a bigint.
 * @example
 * ```ts
 * filter([-3, 0, 1, 2.5], isOdd); // => [-3, 1]
 * ```
 */
export function isOdd(data: number | bigint): boolean {
  if (typeof data === "number") return Math.abs(data % 2) === 1;
  checkNumeric("isOdd", "data", data);
  return data % 2n !== 0n;
}

function checkDivisor(name: string, divisor: Numeric): void {
  checkNumeric(name, "divisor", divisor);
  if (!divisor) fail(name, "divisor", "a number other than 0", divisor, RangeError);
}

function divides(data: Numeric, divisor: Numeric): boolean {
  if (typeof data === "number" && typeof divisor === "number") return data % divisor === 0;
  checkNumeric("isDivisibleBy", "data", data);
  if (typeof data === "number" && !Number.isInteger(data)) return false;
  if (typeof divisor === "number" && !Number.isInteger(divisor)) {
    fail("isDivisibleBy", "divisor", "whole when data is a bigint", divisor, RangeError);
  }
  return BigInt(data) % BigInt(divisor) === 0n;
}

const divisibility = { name: "isDivisibleBy", check: checkDivisor, run: divides };

/**
 * Checks whether dividing by `divisor` leaves no remainder. Numbers and bigints may be mixed.
 * Fractions are binary floating-point numbers, so `0.3` is not divisible by `0.1`.
 *
 * @throws RangeError if `divisor` is zero or `NaN`, or is not whole and `data` is a bigint.
 * @throws TypeError if an argument is not a number or a bigint.
 * @example
 * ```ts
 * isDivisibleBy(24, 6); // => true
 * filter([2024, 2026, 2028], isDivisibleBy(4)); // => [2024, 2028]
 * ```
 */
export function isDivisibleBy(data: number | bigint, divisor: number | bigint): boolean;
export function isDivisibleBy(divisor: number | bigint): (data: number | bigint) => boolean;
export function isDivisibleBy(a: Numeric, b?: Numeric): unknown {
  if (arguments.length < 2) return toStep(divisibility, a);
  checkDivisor("isDivisibleBy", b!);
  return divides(a, b!);
}

function checkBounds(name: string, min: Numeric, max: Numeric): void {
  checkNumeric(name, "min", min);
  checkNumeric(name, "max", max);
  if (min !== min) fail(name, "min", "a number", min, RangeError);
  if (!(min <= max)) fail(name, "max", `at least ${min}`, max, RangeError);
}

function liesBetween(data: Numeric, min: Numeric, max: Numeric): boolean {
  checkNumeric("isBetween", "data", data);
  return min <= data && data <= max;
}

const range = { name: "isBetween", check: checkBounds, run: liesBetween };

/**
 * Checks whether a number is between `min` and `max`, inclusive. `NaN` is never in a range.
 *
 * @throws RangeError if `max` is below `min`, or either is `NaN`.
 * @throws TypeError if an argument is not a number or a bigint.
 * @example
 * ```ts
 * isBetween(299, 200, 299); // => true
 * filter([200, 301, 404], isBetween(400, 499)); // => [404]
 * ```
 */
export function isBetween(
  data: number | bigint,
  min: number | bigint,
  max: number | bigint,
): boolean;
export function isBetween(
  min: number | bigint,
  max: number | bigint,
): (data: number | bigint) => boolean;
export function isBetween(a: Numeric, b: Numeric, c?: Numeric): unknown {
  if (arguments.length < 3) return toStep(range, a, b);
  checkBounds("isBetween", b, c!);
  return liesBetween(a, b, c!);
}
