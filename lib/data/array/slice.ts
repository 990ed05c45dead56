import { checkNumber } from "../../internal/check.js";
import { plain } from "../../internal/iterable.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import type { ItemOf } from "../../internal/types.js";
import { readUpTo } from "./reading.js";

const operation: CheckedOperation = {
  name: "slice",
  check(name, start: unknown, end: unknown): void {
    checkNumber(name, "start", start);
    if (end !== undefined) checkNumber(name, "end", end);
  },
  run(data: Iterable<unknown>, start: number, end: number = Infinity): unknown[] {
    return plain(readUpTo("slice", data, start < 0 || end < 0 ? Infinity : end).slice(start, end));
  },
};

/**
 * Returns the items from `start` up to `end`, not including `end`. A negative index counts from the
 * end.
 *
 * @param data - An array or any other iterable. It is read only as far as the indices need.
 * @param end - By default, the end of the items.
 * @throws TypeError if `data` is not iterable or an index is not a number.
 * @example
 * ```ts
 * slice(["mon", "tue", "wed", "thu"], 1, 3); // => ["tue", "wed"]
 * pipe(["mon", "tue", "wed", "thu"], slice(-2)); // => ["wed", "thu"]
 * ```
 */
export function slice<T extends Iterable<unknown>>(
  data: T,
  start: number,
  end?: number,
): ItemOf<T>[];
export function slice(
  start: number,
  end?: number,
): <T extends Iterable<unknown>>(data: T) => ItemOf<T>[];
export function slice(a: unknown, b?: unknown, c?: unknown): unknown {
  if (typeof a === "number") return toStep(operation, a, b);
  operation.check("slice", b, c);
  return operation.run(a, b, c);
}
