import { fail } from "../../internal/check.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import { checkItemCount, MAX_LENGTH, wholeCount } from "./count.js";
import type { SmallCount, WholeCount } from "./literal-counts.js";
import type { Filled } from "./tuples.js";

/** Of a literal count above 100, only the first 100 places are spelled out. */
type Repeated<Item, N> = number extends N
  ? Item[]
  : N extends SmallCount
    ? Filled<Item, N>
    : [...Filled<Item, 100>, ...Item[]];

const operation: CheckedOperation = {
  name: "times",
  check: checkCallback,
  run(count: number, callback: (index: number) => unknown): unknown[] {
    checkItemCount("times", count);
    if (!(count <= MAX_LENGTH)) fail("times", "count", `at most ${MAX_LENGTH}`, count, RangeError);
    const outputs = new Array(wholeCount(count));
    for (let i = 0; i < outputs.length; i++) outputs[i] = callback(i);
    return outputs;
  },
};

/**
 * Calls `callback` with each index below `count`, and collects what it returns. A literal count up
 * to 100 gives a tuple. In a pipe, the piped value is `count`.
 *
 * @param count - A fraction is cut off, and a negative number is none.
 * @throws TypeError if `count` is not a number or `callback` is not a function.
 * @throws RangeError if `count` is `NaN` or more than an array can hold.
 * @example
 * ```ts
 * times(3, (index) => `shard-${index}`); // => ["shard-0", "shard-1", "shard-2"]
 * ```
 */
export function times<Item, N extends number>(
  count: N,
  callback: (index: number) => Item,
): Repeated<Item, WholeCount<N>>;
export function times<Item>(
  callback: (index: number) => Item,
): <N extends number>(count: N) => Repeated<Item, WholeCount<N>>;
export function times(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("times", b);
  return operation.run(a, b);
}
