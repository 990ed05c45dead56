import { plain, toArray } from "../../internal/iterable.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import type { ItemOf } from "../../internal/types.js";
import { checkItemCount, wholeCount } from "./count.js";
import type { WholeCount } from "./literal-counts.js";
import type { Collection, Parts } from "./tuples.js";

/** `T` without its first `N` items, exactly where both are known. */
type Dropped<T, N extends number> = T extends readonly unknown[]
  ? N extends unknown
    ? number extends WholeCount<N>
      ? T[number][]
      : Shifted<T, WholeCount<N>>
    : never
  : ItemOf<T>[];

type Shifted<
  T extends readonly unknown[],
  N,
  Gone extends unknown[] = [],
> = Gone["length"] extends N
  ? [...T]
  : T extends readonly []
    ? []
    : "0" extends keyof T
      ? T extends readonly [unknown?, ...infer Rest]
        ? Shifted<Rest, N, [...Gone, unknown]>
        : never
      : [...T] | Endings<Parts<T>["end"], N, Gone>;

/** What can be left of a fixed `End`, if the open part before it was too short. */
type Endings<End, N, Gone extends unknown[]> = Gone["length"] extends N
  ? never
  : End extends [unknown, ...infer Rest]
    ? Rest | Endings<Rest, N, [...Gone, unknown]>
    : never;

const operation: CheckedOperation = {
  name: "drop",
  check: checkItemCount,
  run: (data: Iterable<unknown>, count: number): unknown[] =>
    plain(toArray("drop", data).slice(wholeCount(count))),
  stage(next, _, count: number) {
    let left = wholeCount(count);
    return (item) => {
      if (left === 0) return next(item);
      left--;
      return false;
    };
  },
};

/**
 * Skips the first `count` items, and returns the rest.
 *
 * @param data - An array or any other iterable.
 * @param count - How many items to leave out; none if it is negative.
 * @throws TypeError if `data` is not iterable or `count` is not a number.
 * @example
 * ```ts
 * drop(["sku,price", "tea,4", "jam,3"], 1); // => ["tea,4", "jam,3"]
 * pipe([1, 2, 3, 4, 5], drop(2), take(2)); // => [3, 4]
 * ```
 */
export function drop<T extends Collection, N extends number>(data: T, count: N): Dropped<T, N>;
export function drop<N extends number>(count: N): <T extends Collection>(data: T) => Dropped<T, N>;
export function drop(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("drop", b);
  return operation.run(a, b);
}
