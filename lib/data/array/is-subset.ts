import { checkIterable } from "../../internal/iterable.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import { checkOtherItems } from "./reading.js";
import { reusable } from "./reusable.js";

function holdsAll(whole: Iterable<unknown>, part: Iterable<unknown>): boolean {
  const members = whole instanceof Set ? whole : new Set(whole);
  for (const item of part) if (!members.has(item)) return false;
  return true;
}

const isSubsetOperation: CheckedOperation = {
  name: "isSubset",
  check: checkOtherItems,
  run: (data: Iterable<unknown>, other: Iterable<unknown>): boolean =>
    holdsAll(other, checkIterable("isSubset", data)),
};

const isSupersetOperation: CheckedOperation = {
  name: "isSuperset",
  check: checkOtherItems,
  run: (data: Iterable<unknown>, other: Iterable<unknown>): boolean =>
    holdsAll(checkIterable("isSuperset", data), other),
};

/**
 * Checks whether every item of `data` is in `other`. Order and duplicates do not matter. Items are
 * compared as in a `Set`.
 *
 * @param data - An array or any other iterable.
 * @throws TypeError if `data` or `other` is not iterable.
 * @example
 * ```ts
 * isSubset(["read"], ["read", "write"]); // => true
 * pipe(["read", "admin"], isSubset(["read", "write"])); // => false
 * ```
 */
export function isSubset<T>(data: Iterable<T>, other: Iterable<T>): boolean;
export function isSubset(other: Iterable<unknown>): (data: Iterable<unknown>) => boolean;
export function isSubset(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(isSubsetOperation, reusable(a));
  isSubsetOperation.check("isSubset", b);
  return isSubsetOperation.run(a, b);
}

/**
 * Checks whether `data` has every item of `other`. Order and duplicates do not matter. Items are
 * compared as in a `Set`.
 *
 * @param data - An array or any other iterable.
 * @throws TypeError if `data` or `other` is not iterable.
 * @example
 * ```ts
 * isSuperset(["read", "write"], ["read"]); // => true
 * ```
 */
export function isSuperset<T>(data: Iterable<T>, other: Iterable<T>): boolean;
export function isSuperset(other: Iterable<unknown>): (data: Iterable<unknown>) => boolean;
export function isSuperset(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(isSupersetOperation, reusable(a));
  isSupersetOperation.check("isSuperset", b);
  return isSupersetOperation.run(a, b);
}
