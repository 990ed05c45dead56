import { fail } from "../../internal/check.js";
import type { NonEmptyArray } from "../../internal/types.js";
import { type AnyResult, errorIn, succeeded } from "../result/check.js";
import { type Err, type ErrorOf, err, type Result, type ValueOf } from "../result/result.js";

/**
 * A Result whose error is a list of at least one problem, so every Result operator works on it.
 * `Result.ok` makes a valid one.
 *
 * @example
 * ```ts
 * const checkAge = (age: number): Validation<number, string> =>
 *   age >= 18 ? Result.ok(age) : Validation.invalid("too young");
 * ```
 */
export type Validation<T, E> = Result<T, NonEmptyArray<E>>;

/**
 * A validation problem, with the path to the field that has it.
 *
 * @example
 * ```ts
 * const issue: Validation.Issue = { path: ["lines", 0, "count"], message: "must be at least 1" };
 * ```
 */
export interface Issue<Message extends string = string> {
  readonly path: readonly PropertyKey[];
  readonly message: Message;
}

/**
 * The type of one problem of a Validation, or of a union of them.
 *
 * @example
 * ```ts
 * const problem: Validation.ProblemOf<Validation<number, string>> = "too young";
 * ```
 */
export type ProblemOf<V> = V extends Err<readonly (infer E)[]> ? E : never;

/**
 * Makes a failed Validation from one problem or several.
 *
 * @example
 * ```ts
 * Validation.invalid("too short", "no digit");
 * // => { ok: false, error: ["too short", "no digit"] }
 * ```
 */
export function invalid<const Errors extends NonEmptyArray<unknown>>(
  ...errors: Errors
): Err<NonEmptyArray<Errors[number]>> {
  if (errors.length === 0) fail("Validation.invalid", "the number of errors", "at least 1", 0);
  return err<NonEmptyArray<Errors[number]>>(errors);
}

/**
 * Converts a Result to a Validation. The error of an `Err` becomes the only problem.
 *
 * @example
 * ```ts
 * Validation.fromResult(Result.err("not a number")); // => Result.err(["not a number"])
 * ```
 */
export function fromResult<R extends AnyResult>(result: R): Validation<ValueOf<R>, ErrorOf<R>>;
export function fromResult(result: unknown): unknown {
  return succeeded("Validation.fromResult", result) ? result : err([errorIn(result)]);
}
