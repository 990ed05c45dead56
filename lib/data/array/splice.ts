import { checkNumber } from "../../internal/check.js";
import { checkIterable, toArray } from "../../internal/iterable.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import type { ItemOf } from "../../internal/types.js";
import { checkItemCount, wholeCount } from "./count.js";
import { reusable } from "./reusable.js";

const operation: CheckedOperation = {
  name: "splice",
  check(name, start: unknown, count: unknown, replacement: Iterable<unknown> | undefined): void {
    checkNumber(name, "start", start);
    checkItemCount(name, count);
    if (replacement !== undefined) checkIterable(name, replacement, "replacement");
  },
  run(
    data: Iterable<unknown>,
    start: number,
    count: number,
    replacement: Iterable<unknown> = [],
  ): unknown[] {
    const added = toArray("splice", replacement);
    const items = toArray("splice", data);
    const { length } = items;
    const from = start <= -1 ? length - wholeCount(-start) : wholeCount(start);
    const cut = Math.min(Math.max(from, 0), length);
    const rest = Math.min(cut + wholeCount(count), length);
    const result = new Array(cut + added.length + length - rest);
    let at = 0;
    for (let i = 0; i < cut; i++) result[at++] = items[i];
    for (let i = 0; i < added.length; i++) result[at++] = added[i];
    for (let i = rest; i < length; i++) result[at++] = items[i];
    return result;
  },
};

/**
 * Returns a copy in which `count` items, starting at `start`, are replaced by `replacement`.
 *
 * @param data - An array or any other iterable.
 * @param start - Counts from 0, or back from the end if it is negative.
 * @param replacement - The items to insert; by default none.
 * @throws TypeError if `data` or `replacement` is not iterable, or `start` or `count` is not a
 *   number.
 * @example
 * ```ts
 * splice(["build", "test", "ship"], 1, 1, ["lint", "check"]); // => ["build", "lint", "check", "ship"]
 * pipe(["build", "test", "ship"], splice(-1, 1)); // => ["build", "test"]
 * ```
 */
export function splice<T extends Iterable<unknown>>(
  data: T,
  start: number,
  count: number,
  replacement?: Iterable<ItemOf<T>>,
): ItemOf<T>[];
export function splice<T extends readonly unknown[]>(
  data: T,
  start: number,
  count: number,
  replacement: Iterable<T[number]>,
): T[number][];
export function splice(
  start: number,
  count: number,
  replacement?: readonly never[],
): <T extends Iterable<unknown>>(data: T) => ItemOf<T>[];
export function splice<T = never>(
  start: number,
  count: number,
  replacement: Iterable<NoInfer<T>>,
): (data: Iterable<T>) => T[];
export function splice<T>(
  start: number,
  count: number,
  replacement: Iterable<T>,
): (data: Iterable<T>) => T[];
export function splice(a: unknown, b: unknown, c?: unknown, d?: unknown): unknown {
  if (typeof a === "number") return toStep(operation, a, b, reusable(c));
  operation.check("splice", b, c, d);
  return operation.run(a, b, c, d);
}
