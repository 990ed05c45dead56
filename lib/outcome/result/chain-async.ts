import { checkFunction, checkSteps } from "../../internal/check.js";
import type { UnknownFunction } from "../../internal/types.js";
import { type AnyResult, succeeded } from "./check.js";
import type { ErrorOf, Result, ValueOf } from "./result.js";

// A step's type defaults to `never`: the compiler checks the steps that have types before it has
// inferred the others, and `unknown` from the step before would not fit them.

/**
 * Joins steps that each return a Result into one async function. It works like
 * {@link Result.chain}, but the steps may be async. The new function always returns a promise.
 *
 * @example
 * ```ts
 * const checkout = Result.chainAsync(
 *   async (cartId: string) => Result.ok({ cartId, total: 250 }),
 *   (cart) => (cart.total <= 100 ? Result.ok(cart) : Result.err("over the limit")),
 * );
 * await checkout("c1"); // => Result.err("over the limit")
 * ```
 */
export function chainAsync<Args extends unknown[], R1 extends AnyResult = never>(
  step1: (...args: Args) => R1 | PromiseLike<R1>,
): (...args: Args) => Promise<Result<ValueOf<R1>, ErrorOf<R1>>>;
export function chainAsync<
  Args extends unknown[],
  R1 extends AnyResult = never,
  R2 extends AnyResult = never,
>(
  step1: (...args: Args) => R1 | PromiseLike<R1>,
  step2: (value: ValueOf<R1>) => R2 | PromiseLike<R2>,
): (...args: Args) => Promise<Result<ValueOf<R2>, ErrorOf<R1 | R2>>>;
export function chainAsync<
  Args extends unknown[],
  R1 extends AnyResult = never,
  R2 extends AnyResult = never,
  R3 extends AnyResult = never,
>(
  step1: (...args: Args) => R1 | PromiseLike<R1>,
  step2: (value: ValueOf<R1>) => R2 | PromiseLike<R2>,
  step3: (value: ValueOf<R2>) => R3 | PromiseLike<R3>,
): (...args: Args) => Promise<Result<ValueOf<R3>, ErrorOf<R1 | R2 | R3>>>;
export function chainAsync<
  Args extends unknown[],
  R1 extends AnyResult = never,
  R2 extends AnyResult = never,
  R3 extends AnyResult = never,
  R4 extends AnyResult = never,
>(
  step1: (...args: Args) => R1 | PromiseLike<R1>,
  step2: (value: ValueOf<R1>) => R2 | PromiseLike<R2>,
  step3: (value: ValueOf<R2>) => R3 | PromiseLike<R3>,
  step4: (value: ValueOf<R3>) => R4 | PromiseLike<R4>,
): (...args: Args) => Promise<Result<ValueOf<R4>, ErrorOf<R1 | R2 | R3 | R4>>>;
export function chainAsync<
  Args extends unknown[],
  R1 extends AnyResult = never,
  R2 extends AnyResult = never,
  R3 extends AnyResult = never,
  R4 extends AnyResult = never,
  R5 extends AnyResult = never,
>(
  step1: (...args: Args) => R1 | PromiseLike<R1>,
  step2: (value: ValueOf<R1>) => R2 | PromiseLike<R2>,
  step3: (value: ValueOf<R2>) => R3 | PromiseLike<R3>,
  step4: (value: ValueOf<R3>) => R4 | PromiseLike<R4>,
  step5: (value: ValueOf<R4>) => R5 | PromiseLike<R5>,
): (...args: Args) => Promise<Result<ValueOf<R5>, ErrorOf<R1 | R2 | R3 | R4 | R5>>>;
export function chainAsync<
  Args extends unknown[],
  R1 extends AnyResult = never,
  R2 extends AnyResult = never,
  R3 extends AnyResult = never,
  R4 extends AnyResult = never,
  R5 extends AnyResult = never,
  R6 extends AnyResult = never,
>(
  step1: (...args: Args) => R1 | PromiseLike<R1>,
  step2: (value: ValueOf<R1>) => R2 | PromiseLike<R2>,
  step3: (value: ValueOf<R2>) => R3 | PromiseLike<R3>,
  step4: (value: ValueOf<R3>) => R4 | PromiseLike<R4>,
  step5: (value: ValueOf<R4>) => R5 | PromiseLike<R5>,
  step6: (value: ValueOf<R5>) => R6 | PromiseLike<R6>,
): (...args: Args) => Promise<Result<ValueOf<R6>, ErrorOf<R1 | R2 | R3 | R4 | R5 | R6>>>;
export function chainAsync<
  Args extends unknown[],
  R1 extends AnyResult = never,
  R2 extends AnyResult = never,
  R3 extends AnyResult = never,
  R4 extends AnyResult = never,
  R5 extends AnyResult = never,
  R6 extends AnyResult = never,
  R7 extends AnyResult = never,
>(
  step1: (...args: Args) => R1 | PromiseLike<R1>,
  step2: (value: ValueOf<R1>) => R2 | PromiseLike<R2>,
  step3: (value: ValueOf<R2>) => R3 | PromiseLike<R3>,
  step4: (value: ValueOf<R3>) => R4 | PromiseLike<R4>,
  step5: (value: ValueOf<R4>) => R5 | PromiseLike<R5>,
  step6: (value: ValueOf<R5>) => R6 | PromiseLike<R6>,
  step7: (value: ValueOf<R6>) => R7 | PromiseLike<R7>,
): (...args: Args) => Promise<Result<ValueOf<R7>, ErrorOf<R1 | R2 | R3 | R4 | R5 | R6 | R7>>>;
export function chainAsync<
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
  step1: (...args: Args) => R1 | PromiseLike<R1>,
  step2: (value: ValueOf<R1>) => R2 | PromiseLike<R2>,
  step3: (value: ValueOf<R2>) => R3 | PromiseLike<R3>,
  step4: (value: ValueOf<R3>) => R4 | PromiseLike<R4>,
  step5: (value: ValueOf<R4>) => R5 | PromiseLike<R5>,
  step6: (value: ValueOf<R5>) => R6 | PromiseLike<R6>,
  step7: (value: ValueOf<R6>) => R7 | PromiseLike<R7>,
  step8: (value: ValueOf<R7>) => R8 | PromiseLike<R8>,
): (...args: Args) => Promise<Result<ValueOf<R8>, ErrorOf<R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8>>>;
export function chainAsync<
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
  step1: (...args: Args) => R1 | PromiseLike<R1>,
  step2: (value: ValueOf<R1>) => R2 | PromiseLike<R2>,
  step3: (value: ValueOf<R2>) => R3 | PromiseLike<R3>,
  step4: (value: ValueOf<R3>) => R4 | PromiseLike<R4>,
  step5: (value: ValueOf<R4>) => R5 | PromiseLike<R5>,
  step6: (value: ValueOf<R5>) => R6 | PromiseLike<R6>,
  step7: (value: ValueOf<R6>) => R7 | PromiseLike<R7>,
  step8: (value: ValueOf<R7>) => R8 | PromiseLike<R8>,
  step9: (value: ValueOf<R8>) => R9 | PromiseLike<R9>,
): (
  ...args: Args
) => Promise<Result<ValueOf<R9>, ErrorOf<R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9>>>;
export function chainAsync<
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
  step1: (...args: Args) => R1 | PromiseLike<R1>,
  step2: (value: ValueOf<R1>) => R2 | PromiseLike<R2>,
  step3: (value: ValueOf<R2>) => R3 | PromiseLike<R3>,
  step4: (value: ValueOf<R3>) => R4 | PromiseLike<R4>,
  step5: (value: ValueOf<R4>) => R5 | PromiseLike<R5>,
  step6: (value: ValueOf<R5>) => R6 | PromiseLike<R6>,
  step7: (value: ValueOf<R6>) => R7 | PromiseLike<R7>,
  step8: (value: ValueOf<R7>) => R8 | PromiseLike<R8>,
  step9: (value: ValueOf<R8>) => R9 | PromiseLike<R9>,
  step10: (value: ValueOf<R9>) => R10 | PromiseLike<R10>,
): (
  ...args: Args
) => Promise<Result<ValueOf<R10>, ErrorOf<R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10>>>;
export function chainAsync(...steps: unknown[]): unknown {
  const [head] = steps;
  checkFunction("Result.chainAsync", "step 1", head);
  const rest = checkSteps("Result.chainAsync", steps).slice(1);
  return async function (this: unknown, ...args: unknown[]): Promise<unknown> {
    let result = await (head as UnknownFunction).apply(this, args);
    for (const step of rest) {
      if (!succeeded("Result.chainAsync", result, "a step's result")) return result;
      result = await step(result.value);
    }
    succeeded("Result.chainAsync", result, "a step's result");
    return result;
  };
}
