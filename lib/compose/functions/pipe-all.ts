import { checkFunction, checkSteps } from "../../internal/check.js";
import { checkIterable, toArray } from "../../internal/iterable.js";
import type { Step, UnknownStep } from "../../internal/types.js";
import { runSteps, runStepsAsync } from "../engine/run-steps.js";

/**
 * Passes a value through a list of steps that is only known at run time. All steps must take and
 * return the same type.
 *
 * The steps of an array share passes, as in {@link pipe}. With a generator of steps, each step is read
 * only after the previous one has run. If you pass only `steps`, it reads them all and returns one
 * reusable step.
 *
 * @param steps - An array or any other iterable.
 * @throws TypeError if `steps` is not iterable or one of them is not a function.
 * @example
 * ```ts
 * const coupons = [5, 10].map((amount) => subtract(amount));
 * pipeAll(100, coupons); // => 85
 * map([100, 50], pipeAll(coupons)); // => [85, 35]
 * ```
 */
export function pipeAll<T>(value: T, steps: Iterable<Step<T, T>>): T;
export function pipeAll<T>(steps: Iterable<Step<T, T>>): Step<T, T>;
export function pipeAll(value: unknown, steps?: Iterable<UnknownStep>): unknown {
  if (arguments.length < 2) {
    const all = readSteps("pipeAll", value);
    return (input: unknown): unknown => runSteps(input, all, 0);
  }
  if (Array.isArray(steps)) return runSteps(value, checkSteps("pipeAll", steps), 0);
  let count = 0;
  for (const step of checkIterable("pipeAll", steps!, "steps")) {
    checkFunction("pipeAll", `step ${++count}`, step);
    value = step(value);
  }
  return value;
}

type AsyncStep<T> = Step<T, T | PromiseLike<T>>;

/**
 * Passes a value through a list of async steps that is only known at run time. It works like
 * {@link pipeAll}, but awaits the value and each step's output.
 *
 * @param steps - Any iterable or, when the value is given too, an async iterable.
 * @throws TypeError if `steps` is not iterable or one of them is not a function.
 * @example
 * ```ts
 * const migrations = [1, 2].map((version) => async (done: number[]) => [...done, version]);
 * await pipeAllAsync([], migrations); // => [1, 2]
 * ```
 */
export function pipeAllAsync<T>(
  value: T | PromiseLike<T>,
  steps: Iterable<AsyncStep<T>> | AsyncIterable<AsyncStep<T>>,
): Promise<T>;
export function pipeAllAsync<T>(steps: Iterable<AsyncStep<T>>): Step<T, Promise<T>>;
export function pipeAllAsync(
  value: unknown,
  steps?: Iterable<UnknownStep> | AsyncIterable<UnknownStep>,
): unknown {
  if (arguments.length > 1) return runAsync(value, steps!);
  const all = readSteps("pipeAllAsync", value);
  return (input: unknown): unknown => runStepsAsync(input, all, 0);
}

async function runAsync(
  value: unknown,
  steps: Iterable<UnknownStep> | AsyncIterable<UnknownStep>,
): Promise<unknown> {
  if (Array.isArray(steps)) return runStepsAsync(value, readSteps("pipeAllAsync", steps), 0);
  value = await value;
  if (!(Symbol.asyncIterator in Object(steps))) {
    checkIterable("pipeAllAsync", steps as Iterable<unknown>, "steps");
  }
  let count = 0;
  for await (const step of steps) {
    checkFunction("pipeAllAsync", `step ${++count}`, step);
    value = await step(value);
  }
  return value;
}

/** A checked copy, which later changes to the caller's array do not reach. */
function readSteps(name: string, steps: unknown): UnknownStep[] {
  return checkSteps(name, toArray(name, steps as Iterable<unknown>, "steps").slice());
}
