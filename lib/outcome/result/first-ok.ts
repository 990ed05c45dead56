import { checkFunction, checkSteps } from "../../internal/check.js";
import { checkIterable } from "../../internal/iterable.js";
import { type AnyResult, errorIn, succeeded } from "./check.js";
import { type ErrorOf, err, type Result, type ValueOf } from "./result.js";

/**
 * Returns the first `Ok` among several Results, and reads no further. If there is no `Ok`, it
 * returns an `Err` of all the errors.
 *
 * @example
 * ```ts
 * Result.firstOk([Result.err("no flag"), Result.ok(8080)]); // => Result.ok(8080)
 * Result.firstOk([Result.err("no flag"), Result.err("no file")]);
 * // => Result.err(["no flag", "no file"])
 * ```
 */
export function firstOk<R extends AnyResult>(
  results: Iterable<R>,
): Result<ValueOf<R>, ErrorOf<R>[]>;
export function firstOk(results: Iterable<unknown>): unknown {
  const errors: unknown[] = [];
  for (const result of checkIterable("Result.firstOk", results)) {
    if (succeeded("Result.firstOk", result, "each item")) return result;
    errors.push(errorIn(result));
  }
  return err(errors);
}

/**
 * Makes a step that tries `steps` on its input, in order, until one gives an `Ok`. If none does, it
 * gives an `Err` of all their errors.
 *
 * @example
 * ```ts
 * const parseLimit = Result.firstOkOf(
 *   (text: string) => (/^\d+$/.test(text) ? Result.ok(Number(text)) : Result.err("not a number")),
 *   (text) => (text === "none" ? Result.ok(Infinity) : Result.err("not a keyword")),
 * );
 * parseLimit("none"); // => Result.ok(Infinity)
 * parseLimit("lots"); // => Result.err(["not a number", "not a keyword"])
 * ```
 */
export function firstOkOf<In, First extends AnyResult, Rest extends AnyResult[]>(
  first: (input: In) => First,
  ...rest: { [K in keyof Rest]: (input: In) => Rest[K] }
): (input: In) => Result<ValueOf<First | Rest[number]>, ErrorOf<First | Rest[number]>[]>;
export function firstOkOf(...given: unknown[]): unknown {
  checkFunction("Result.firstOkOf", "step 1", given[0]);
  const steps = checkSteps("Result.firstOkOf", given);
  return (input: unknown): unknown => {
    const errors: unknown[] = [];
    for (const step of steps) {
      const result = step(input);
      if (succeeded("Result.firstOkOf", result, "a step's result")) return result;
      errors.push(errorIn(result));
    }
    return err(errors);
  };
}
