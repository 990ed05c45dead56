import { checkBoolean } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";

/** A predicate in a boolean's place would count as true, whatever it says. */
function checkOtherBoolean(name: string, other: unknown): void {
  checkBoolean(name, "other", other);
}

const negation: Operation = { name: "not", run: not };
const conjunction: Operation = { name: "and", check: checkOtherBoolean, run: and };
const disjunction: Operation = { name: "or", check: checkOtherBoolean, run: or };

/**
 * Negates a boolean, like `!`. To negate a predicate, use {@link isNot}.
 *
 * @throws TypeError if the value is not a boolean.
 * @example
 * ```ts
 * not(true); // => false
 * pipe("report.pdf", endsWith(".csv"), not()); // => true
 * ```
 */
export function not(value: boolean): boolean;
export function not(): (value: boolean) => boolean;
export function not(value?: boolean): unknown {
  if (arguments.length < 1) return toStep(negation);
  checkBoolean("not", "value", value);
  return !value;
}

/**
 * Checks whether two booleans are both true, like `&&`. To join predicates, use {@link allPass}.
 *
 * @throws TypeError if either is not a boolean.
 * @example
 * ```ts
 * const inStock = true;
 * pipe(120, gte(100), and(inStock)); // => true
 * and(true, false); // => false
 * ```
 */
export function and(value: boolean, other: boolean): boolean;
export function and(other: boolean): (value: boolean) => boolean;
export function and(value: boolean, other?: boolean): unknown {
  if (arguments.length < 2) return toStep(conjunction, value);
  checkBoolean("and", "value", value);
  checkOtherBoolean("and", other);
  return value && other;
}

/**
 * Checks whether at least one of two booleans is true, like `||`. To join predicates, use
 * {@link anyPass}.
 *
 * @throws TypeError if either is not a boolean.
 * @example
 * ```ts
 * const isMember = true;
 * pipe(40, gte(100), or(isMember)); // => true
 * or(false, false); // => false
 * ```
 */
export function or(value: boolean, other: boolean): boolean;
export function or(other: boolean): (value: boolean) => boolean;
export function or(value: boolean, other?: boolean): unknown {
  if (arguments.length < 2) return toStep(disjunction, value);
  checkBoolean("or", "value", value);
  checkOtherBoolean("or", other);
  return value || other;
}
