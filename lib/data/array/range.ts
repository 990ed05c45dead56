import { checkNumber, fail } from "../../internal/check.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";

import { MAX_LENGTH, wholeCount } from "./count.js";

type End = number | { readonly end: number; readonly step: number };

/** How far, in proportion, rounding errors may carry a whole number of steps. */
const ROUNDING = 1e-12;

/** How many numbers lie before `end`. One that misses `end` only by a rounding error is `end`. */
function countSteps(start: number, end: number, step: number): number {
  const steps = (end - start) / step;
  const whole = Math.floor(steps);
  if (whole < 1 || (start % 1 === 0 && end % 1 === 0 && step % 1 === 0)) return Math.ceil(steps);
  // Dividing rounds: 2.1 / 0.3 is a little above 7. The bounds are rounded too, and more so the
  // larger they are: 10_000.1 - 10_000 is a little above 0.1.
  const ofBounds = (Number.EPSILON * Math.max(Math.abs(start), Math.abs(end))) / Math.abs(step);
  return steps - whole > Math.max(whole * ROUNDING, ofBounds) ? whole + 1 : whole;
}

const operation: CheckedOperation = {
  name: "range",
  check(name, end: End): void {
    if (typeof end === "number") return;
    checkNumber(name, "end", end?.end ?? end);
    checkNumber(name, "step", end.step);
    if (!end.step) fail(name, "step", "above or below 0", end.step, RangeError);
  },
  run(start: number, until: End): number[] {
    checkNumber("range", "start", start);
    const end = typeof until === "number" ? until : until.end;
    const step = typeof until === "number" ? 1 : until.step;
    const steps = (end - start) / step;
    if (steps > MAX_LENGTH)
      fail("range", "end", "within an array's length of start", end, RangeError);
    const numbers = new Array(wholeCount(countSteps(start, end, step)));
    for (let i = 0; i < numbers.length; i++) numbers[i] = start + i * step;
    return numbers;
  },
};

/**
 * Returns the numbers from `start` up to `end`, not including `end`. In a pipe, the piped value is
 * `start`.
 *
 * @param end - A number, or `{ end, step }` for a step other than 1. A negative step counts down.
 * @throws TypeError if `start`, `end` or `step` is not a number.
 * @throws RangeError if `step` is 0 or `NaN`, or no array could hold the numbers.
 * @example
 * ```ts
 * range(1, 4); // => [1, 2, 3]
 * range(10, { end: 0, step: -5 }); // => [10, 5]
 * ```
 */
export function range(start: number, end: End): number[];
export function range(end: End): (start: number) => number[];
export function range(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("range", b);
  return operation.run(a, b);
}
