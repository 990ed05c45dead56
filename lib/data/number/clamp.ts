import { checkNumber, fail } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";

interface Limits {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

function checkClampLimits(name: string, limits: Limits): void {
  if (typeof limits !== "object" || !limits) fail(name, "limits", "{ min, max }", limits);
  const { min, max } = limits;
  if (typeof min !== "number" && min !== undefined) fail(name, "min", "a number", min);
  if (typeof max !== "number" && max !== undefined) fail(name, "max", "a number", max);
  // Asked last, because `Array.isArray` makes V8 allocate limits that it could optimise away.
  if (min === undefined && max === undefined && Array.isArray(limits)) {
    fail(name, "limits", "{ min, max }", limits);
  }
}

function run(value: number, { min, max }: Limits): number {
  checkNumber("clamp", "value", value);
  return min !== undefined && value < min ? min : max !== undefined && value > max ? max : value;
}

const operation: Operation = { name: "clamp", check: checkClampLimits, run };

/**
 * Limits a number to a range. A number below `min` gives `min`. Otherwise, a number above `max`
 * gives `max`. You can leave out either limit. `NaN` stays `NaN`.
 *
 * @throws TypeError if the value or a limit is not a number.
 * @example
 * ```ts
 * map([0, 25, 900], clamp({ min: 1, max: 100 })); // => [1, 25, 100]
 * clamp(-3, { min: 0 }); // => 0
 * ```
 */
export function clamp(value: number, limits: Limits): number;
export function clamp(limits: Limits): (value: number) => number;
export function clamp(value: unknown, limits?: Limits): unknown {
  if (arguments.length < 2) return toStep(operation, value);
  checkClampLimits("clamp", limits!);
  return run(value as number, limits!);
}
