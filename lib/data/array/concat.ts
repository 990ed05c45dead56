import { plain, toArray } from "../../internal/iterable.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import type { AsArray } from "../../internal/types.js";
import { checkOtherItems } from "./reading.js";
import { reusable } from "./reusable.js";
import type { Collection, Definite } from "./tuples.js";

/** Spread before other items, an optional place would turn into one that holds `undefined`. */
type Front<T> = T extends readonly unknown[]
  ? T extends Required<T>
    ? T
    : Definite<T>
  : AsArray<T>;

const operation: CheckedOperation = {
  name: "concat",
  check: checkOtherItems,
  run: (data: Iterable<unknown>, other: Iterable<unknown>): unknown[] =>
    plain(toArray("concat", data).concat(toArray("concat", other))),
};

/**
 * Joins two collections into one array: the items of `data`, then the items of `other`. Tuples stay
 * tuples.
 *
 * @param data - An array or any other iterable.
 * @throws TypeError if `data` or `other` is not iterable.
 * @example
 * ```ts
 * concat(["tea"], new Set(["jam", "egg"])); // => ["tea", "jam", "egg"]
 * pipe([1, 2], concat([3])); // => [1, 2, 3]
 * ```
 */
export function concat<T extends Collection, Other extends Collection>(
  data: T,
  other: Other,
): [...Front<T>, ...AsArray<Other>];
export function concat<Other extends Collection>(
  other: Other,
): <T extends Collection>(data: T) => [...Front<T>, ...AsArray<Other>];
export function concat(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, reusable(a));
  operation.check("concat", b);
  return operation.run(a, b);
}
