import { checkNumber, fail } from "../../internal/check.js";

/** Written out, since `10 ** n` need not be exact. */
const POWERS = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/** Below this, a count of units and a half has at most 15 digits, so a double stands for it alone. */
const EXACT_UNITS = 1e14;

export function checkPrecision(name: string, precision: unknown): void {
  if (!Number.isInteger(precision)) fail(name, "precision", "an integer", precision);
  if (Math.abs(precision as number) > 15) {
    fail(name, "precision", "between -15 and 15", precision, RangeError);
  }
}

/** The double nearest to a count of units, each `10 ** -precision`. */
export function fromUnits(units: number, precision: number): number {
  // Adding 0 turns -0 into 0.
  return (precision < 0 ? units * POWERS[-precision]! : units / POWERS[precision]!) + 0;
}

/**
 * Roughly how many units a value is. The last bit may be off, so a caller settles the result by
 * comparing the value itself with {@link fromUnits} of the nearest boundary.
 */
export function toUnits(name: string, value: number, precision: number): number {
  checkPrecision(name, precision);
  checkNumber(name, "value", value);
  return precision < 0 ? value / POWERS[-precision]! : value * POWERS[precision]!;
}

export function isExact(units: number): boolean {
  return Math.abs(units) < EXACT_UNITS;
}

/** Rounds the digits that a value prints as, for when it has too many units to count in a double. */
export function roundDigits(
  value: number,
  precision: number,
  toWhole: (n: number) => number,
): number {
  if (!Number.isFinite(value)) return value;
  const [mantissa = "", exponent] = value.toExponential().split("e");
  const [lead, fraction = ""] = mantissa.split(".");
  const dropped = fraction.length - Number(exponent) - precision;
  if (dropped <= 0) return value;
  const digits = BigInt(lead + fraction);
  const unit = 10n ** BigInt(dropped);
  const carry = toWhole(Number(digits % unit) / Number(unit));
  return Number(`${digits / unit + BigInt(carry)}e${-precision}`);
}
