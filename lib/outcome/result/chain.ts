import { checkFunction, checkSteps } from "../../internal/check.js";
import type { UnknownFunction } from "../../internal/types.js";
import { type AnyResult, succeeded } from "./check.js";
import type { ErrorOf, Result, ValueOf } from "./result.js";

// A step's type defaults to `never`: the compiler checks the steps that have types before it has
// inferred the others, and `unknown` from the step before would not fit them.

/**
 * Joins up to ten steps that each return a Result into one function. Each step gets the value of
 * the one before, and the first `Err` ends the run. The first step may take several arguments.
 *
 * @example
 * ```ts
 * const parseCount = Result.chain(
 *   (text: string) => (/^\d+$/.test(text) ? Result.ok(Number(text)) : Result.err("not a number")),
 *   (count) => (count <= 10 ? Result.ok(count) : Result.err("too many")),
 * );
 * parseCount("3"); // => Result.ok(3)
 * parseCount("30"); // => Result.err("too many")
 * ```
 */
export function chain<Args extends unknown[], R1 extends AnyResult = never>(
  step1: (...args: Args) => R1,
): (...args: Args) => Result<ValueOf<R1>, ErrorOf<R1>>;
export function chain<
  Args extends unknown[],
  R1 extends AnyResult = never,
  R2 extends AnyResult = never,
>(
  step1: (...args: Args) => R1,
  step2: (value: ValueOf<R1>) => R2,
): (...args: Args) => Result<ValueOf<R2>, ErrorOf<R1 | R2>>;
export function chain<
  Args extends unknown[],
  R1 extends AnyResult = never,
  R2 extends AnyResult = never,
  R3 extends AnyResult = never,
>(
  step1: (...args: Args) => R1,
  step2: (value: ValueOf<R1>) => R2,
  step3: (value: ValueOf<R2>) => R3,
): (...args: Args) => Result<ValueOf<R3>, ErrorOf<R1 | R2 | R3>>;
export function chain<
  Args extends unknown[],
  R1 extends AnyResult = never,
  R2 extends AnyResult = never,
  R3 extends AnyResult = never,
  R4 extends AnyResult = never,
>(
  step1: (...args: Args) => R1,
  step2: (value: ValueOf<R1>) => R2,
  step3: (value: ValueOf<R2>) => R3,
  step4: (value: ValueOf<R3>) => R4,
): (...args: Args) => Result<ValueOf<R4>, ErrorOf<R1 | R2 | R3 | R4>>;
export function chain<
  Args extends unknown[],
  R1 extends AnyResult = never,
  R2 extends AnyResult = never,
  R3 extends AnyResult = never,
  R4 extends AnyResult = never,
  R5 extends AnyResult = never,
>(
  step1: (...args: Args) => R1,
  step2: (value: ValueOf<R1>) => R2,
  step3: (value: ValueOf<R2>) => R3,
  step4: (value: ValueOf<R3>) => R4,
  step5: (value: ValueOf<R4>) => R5,
): (...args: Args) => Result<ValueOf<R5>, ErrorOf<R1 | R2 | R3 | R4 | R5>>;
export function chain<
  Args extends unknown[],
  R1 extends AnyResult = never,
  R2 extends AnyResult = never,
  R3 extends AnyResult = never,
  R4 extends AnyResult = never,
  R5 extends AnyResult = never,
  R6 extends AnyResult = never,
>(
  step1: (...args: Args) => R1,
  step2: (value: ValueOf<R1>) => R2,
  step3: (value: ValueOf<R2>) => R3,
  step4: (value: ValueOf<R3>) => R4,
  step5: (value: ValueOf<R4>) => R5,
  step6: (value: ValueOf<R5>) => R6,
): (...args: Args) => Result<ValueOf<R6>, ErrorOf<R1 | R2 | R3 | R4 | R5 | R6>>;
export function chain<
  Args extends unknown[],
  R1 extends AnyResult = never,
  R2 extends AnyResult = never,
  R3 extends AnyResult = never,
  R4 extends AnyResult = never,
  R5 extends AnyResult = never,
  R6 extends AnyResult = never,
  R7 extends AnyResult = never,
>(
  step1: (...args: Args) => R1,
  step2: (value: ValueOf<R1>) => R2,
  step3: (value: ValueOf<R2>) => R3,
  step4: (value: ValueOf<R3>) => R4,
  step5: (value: ValueOf<R4>) => R5,
  step6: (value: ValueOf<R5>) => R6,
  step7: (value: ValueOf<R6>) => R7,
): (...args: Args) => Result<ValueOf<R7>, ErrorOf<R1 | R2 | R3 | R4 | R5 | R6 | R7>>;
export function chain<
  Args extends unknown[],
  R1 extends AnyResult = never,
  R2 extends AnyResult = never,
  R3 extends AnyResult = never,
  R4 extends AnyResult = never,
  R5 extends AnyResult = never,
  R6 extends AnyResult = never,
  R7 extends AnyResult = never,
  R8 extends AnyResult = never,
>(
  step1: (...args: Args) => R1,
  step2: (value: ValueOf<R1>) => R2,
  step3: (value: ValueOf<R2>) => R3,
  step4: (value: ValueOf<R3>) => R4,
  step5: (value: ValueOf<R4>) => R5,
  step6: (value: ValueOf<R5>) => R6,
  step7: (value: ValueOf<R6>) => R7,
  step8: (value: ValueOf<R7>) => R8,
): (...args: Args) => Result<ValueOf<R8>, ErrorOf<R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8>>;
export function chain<
  Args extends unknown[],
  R1 extends AnyResult = never,
  R2 extends AnyResult = never,
  R3 extends AnyResult = never,
  R4 extends AnyResult = never,
  R5 extends AnyResult = never,
  R6 extends AnyResult = never,
  R7 extends AnyResult = never,
  R8 extends AnyResult = never,
  R9 extends AnyResult = never,
>(
  step1: (...args: Args) => R1,
  step2: (value: ValueOf<R1>) => R2,
  step3: (value: ValueOf<R2>) => R3,
  step4: (value: ValueOf<R3>) => R4,
  step5: (value: ValueOf<R4>) => R5,
  step6: (value: ValueOf<R5>) => R6,
  step7: (value: ValueOf<R6>) => R7,
  step8: (value: ValueOf<R7>) => R8,
  step9: (value: ValueOf<R8>) => R9,
): (...args: Args) => Result<ValueOf<R9>, ErrorOf<R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9>>;
export function chain<
  Args extends unknown[],
  R1 extends AnyResult = never,
  R2 extends AnyResult = never,
  R3 extends AnyResult = never,
  R4 extends AnyResult = never,
  R5 extends AnyResult = never,
  R6 extends AnyResult = never,
  R7 extends AnyResult = never,
  R8 extends AnyResult = never,
  R9 extends AnyResult = never,
  R10 extends AnyResult = never,
>(
  step1: (...args: Args) => R1,
  step2: (value: ValueOf<R1>) => R2,
  step3: (value: ValueOf<R2>) => R3,
  step4: (value: ValueOf<R3>) => R4,
  step5: (value: ValueOf<R4>) => R5,
  step6: (value: ValueOf<R5>) => R6,
  step7: (value: ValueOf<R6>) => R7,
  step8: (value: ValueOf<R7>) => R8,
  step9: (value: ValueOf<R8>) => R9,
  step10: (value: ValueOf<R9>) => R10,
): (
  ...args: Args
) => Result<ValueOf<R10>, ErrorOf<R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10>>;
export function chain(...steps: unknown[]): unknown {
  const [head] = steps;
  checkFunction("Result.chain", "step 1", head);
  const rest = checkSteps("Result.chain", steps).slice(1);
  return function (this: unknown, ...args: unknown[]): unknown {
    let result = (head as UnknownFunction).apply(this, args);
    for (const step of rest) {
      if (!succeeded("Result.chain", result, "a step's result")) return result;
      result = step(result.value);
    }
    succeeded("Result.chain", result, "a step's result");
    return result;
  };
}
