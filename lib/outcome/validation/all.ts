import { fail } from "../../internal/check.js";
import { hasIterator } from "../../internal/iterable.js";
import { isError } from "../../internal/realm.js";
import { mapMembers } from "../core/collect.js";
import type { Collection, HeldBy, Members } from "../core/types.js";
import { summarize } from "../errors/summarize.js";
import { type AnyResult, errorIn } from "../result/check.js";
import { type Err, err, type Ok, ok, type Result } from "../result/result.js";
import type { Issue, ProblemOf, Validation } from "./validation.js";

type AnyValidation = Result<unknown, readonly unknown[]>;

type Located<E> = E extends Error
  ? Issue & { readonly error: E }
  : E extends Issue
    ? E
    : E extends string
      ? Issue<E>
      : Issue & { readonly error: E };

function isValid(validation: unknown): validation is Ok<unknown> {
  return (validation as AnyResult | undefined)?.ok === true;
}

/** The errors of a member that is not valid. It throws if the member is no Validation. */
function problemsOf(name: string, validation: unknown, key: PropertyKey): readonly unknown[] {
  const problems = (validation as Err<unknown> | undefined)?.ok === false && errorIn(validation);
  if (Array.isArray(problems) && problems.length > 0) return problems;
  const expected = "a Validation (Validation.fromResult makes one from a Result)";
  return fail(name, `member ${String(key)}`, expected, validation);
}

function gather(
  name: string,
  validations: unknown,
  describe?: (error: unknown, key: PropertyKey) => unknown,
): unknown {
  const errors: unknown[] = [];
  const values = mapMembers(name, validations, (validation, key) => {
    if (isValid(validation)) return validation.value;
    for (const problem of problemsOf(name, validation, key)) {
      errors.push(describe ? describe(problem, key) : problem);
    }
    return undefined;
  });
  return errors.length > 0 ? err(errors) : ok(values);
}

/** {@link gather} for a list, which may be long. It keeps no more values after the first error. */
function gatherList(validations: Iterable<unknown>): unknown {
  const values: unknown[] = [];
  const errors: unknown[] = [];
  let index = 0;
  for (const validation of validations) {
    if (!isValid(validation)) {
      const problems = problemsOf("Validation.all", validation, index);
      for (let i = 0; i < problems.length; i++) errors.push(problems[i]);
    } else if (errors.length === 0) values.push(validation.value);
    index++;
  }
  return errors.length > 0 ? err(errors) : ok(values);
}

function locate(error: unknown, key: PropertyKey): unknown {
  if (typeof error === "string") return { path: [key], message: error };
  const { path, message } = Object(error) as Partial<Issue>;
  if (Array.isArray(path) && typeof message === "string" && !isError(error)) {
    return { ...(error as Issue), path: [key, ...path] };
  }
  return { path: [key], message: summarize(error).message, error };
}

/**
 * Combines several Validations into one. The result holds all their values, or all their problems
 * in order. A tuple gives a tuple, a record gives a record, and any other iterable gives an array.
 * To know which field each problem belongs to, use {@link Validation.struct}.
 *
 * @example
 * ```ts
 * Validation.all([Result.ok(4), Result.ok("tea")]); // => Result.ok([4, "tea"])
 * Validation.all([Validation.invalid("no name"), Validation.invalid("no email")]);
 * // => Result.err(["no name", "no email"])
 * ```
 */
export function all<C extends Collection<C, AnyValidation>>(
  validations: C,
): Validation<HeldBy<C>, ProblemOf<Members<C>>>;
export function all(validations: unknown): unknown {
  return hasIterator(validations) ? gatherList(validations) : gather("Validation.all", validations);
}

/**
 * Combines the Validations of several fields, and records which field each problem belongs to. It
 * works like {@link Validation.all}, but each problem becomes `{ path, message }`. The path is the
 * field's key or the item's index.
 *
 * - A problem that is a string becomes the message.
 * - A problem that already has this shape gets the key added to the front of its path. Such
 *   problems come from a nested `struct` or from {@link Validation.fromSchema}.
 * - Any other problem, such as a tagged error, is kept as `error` next to its message.
 *
 * @example
 * ```ts
 * Validation.struct({
 *   name: Result.ok("Ada"),
 *   address: Validation.struct({ zip: Validation.invalid("must have 5 digits") }),
 * }); // => Result.err([{ path: ["address", "zip"], message: "must have 5 digits" }])
 * ```
 */
export function struct<C extends Collection<C, AnyValidation>>(
  fields: C,
): Validation<HeldBy<C>, Located<ProblemOf<Members<C>>>>;
export function struct(fields: unknown): unknown {
  return gather("Validation.struct", fields, locate);
}
