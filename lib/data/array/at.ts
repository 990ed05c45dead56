import { type CheckedOperation, toStep } from "../../internal/operation.js";
import type { ItemOf } from "../../internal/types.js";
import { checkIndex, wholeCount } from "./count.js";
import { readUpTo } from "./reading.js";
import type { Collection, First, Last } from "./tuples.js";

type At<T, N extends number> = N extends 0
  ? First<T>
  : N extends -1
    ? Last<T>
    : T extends readonly unknown[]
      ? `${N}` extends keyof T
        ? T[N]
        : T[number] | undefined
      : ItemOf<T> | undefined;

const operation: CheckedOperation = {
  name: "at",
  check: checkIndex,
  run: (data: Iterable<unknown>, index: number): unknown =>
    readUpTo("at", data, index <= -1 ? Infinity : wholeCount(index) + 1).at(index),
};

/**
 * Returns the item at `index`, or `undefined` if there is none.
 *
 * @param data - An array or any other iterable, which may be endless unless `index` is negative.
 * @param index - Counts from 0, or back from the end if it is negative.
 * @throws TypeError if `data` is not iterable or `index` is not a number.
 * @example
 * ```ts
 * at(["gold", "silver", "bronze"], 1); // => "silver"
 * pipe(new Set([10, 20, 30]), at(-1)); // => 30
 * ```
 */
export function at<T extends Collection, N extends number>(data: T, index: N): At<T, N>;
export function at<N extends number>(index: N): <T extends Collection>(data: T) => At<T, N>;
export function at(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("at", b);
  return operation.run(a, b);
}
