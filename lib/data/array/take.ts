import { runAlone } from "../../compose/engine/stages.js";
import { plain } from "../../internal/iterable.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import type { ItemOf } from "../../internal/types.js";
import { checkItemCount, wholeCount } from "./count.js";

const operation: CheckedOperation = {
  name: "take",
  check: checkItemCount,
  run: (data: Iterable<unknown>, count: number): unknown =>
    Array.isArray(data)
      ? plain(data.slice(0, wholeCount(count)))
      : runAlone(operation, data, count),
  stage(next, _, count: number) {
    let left = wholeCount(count);
    return left ? (item) => next(item) || --left === 0 : undefined;
  },
};

/**
 * Returns the first `count` items. It then stops reading. In a pipe, it also stops the earlier
 * steps.
 *
 * @param data - An array or any other iterable, which may be endless.
 * @param count - How many items to keep; none if it is negative.
 * @throws TypeError if `data` is not iterable or `count` is not a number.
 * @example
 * ```ts
 * take(["gold", "silver", "bronze"], 2); // => ["gold", "silver"]
 *
 * function* invoiceNumbers() {
 *   for (let n = 1; ; n++) yield `INV-${n}`;
 * }
 * pipe(invoiceNumbers(), take(2)); // => ["INV-1", "INV-2"]
 * ```
 */
export function take<T extends Iterable<unknown>>(data: T, count: number): ItemOf<T>[];
export function take(count: number): <T extends Iterable<unknown>>(data: T) => ItemOf<T>[];
export function take(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("take", b);
  return operation.run(a, b);
}
