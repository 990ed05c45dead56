import { plain, toArray } from "../../internal/iterable.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import type { ItemOf } from "../../internal/types.js";
import { checkItemCount, countBeside } from "./count.js";

const takeLastOperation: CheckedOperation = {
  name: "takeLast",
  check: checkItemCount,
  run(data: Iterable<unknown>, count: number): unknown[] {
    const items = toArray("takeLast", data);
    return plain(items.slice(countBeside(items.length, count)));
  },
};

const dropLastOperation: CheckedOperation = {
  name: "dropLast",
  check: checkItemCount,
  run(data: Iterable<unknown>, count: number): unknown[] {
    const items = toArray("dropLast", data);
    return plain(items.slice(0, countBeside(items.length, count)));
  },
};

/**
 * Returns the last `count` items, in their order.
 *
 * @param data - An array or any other iterable.
 * @param count - How many items to keep; none if it is negative.
 * @throws TypeError if `data` is not iterable or `count` is not a number.
 * @example
 * ```ts
 * takeLast(["boot", "listen", "accept", "close"], 2); // => ["accept", "close"]
 * ```
 */
export function takeLast<T extends Iterable<unknown>>(data: T, count: number): ItemOf<T>[];
export function takeLast(count: number): <T extends Iterable<unknown>>(data: T) => ItemOf<T>[];
export function takeLast(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(takeLastOperation, a);
  takeLastOperation.check("takeLast", b);
  return takeLastOperation.run(a, b);
}

/**
 * Returns all items except the last `count`.
 *
 * @param data - An array or any other iterable.
 * @param count - How many items to leave out; none if it is negative.
 * @throws TypeError if `data` is not iterable or `count` is not a number.
 * @example
 * ```ts
 * dropLast(["tea,4", "jam,3", "total,7"], 1); // => ["tea,4", "jam,3"]
 * ```
 */
export function dropLast<T extends Iterable<unknown>>(data: T, count: number): ItemOf<T>[];
export function dropLast(count: number): <T extends Iterable<unknown>>(data: T) => ItemOf<T>[];
export function dropLast(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(dropLastOperation, a);
  dropLastOperation.check("dropLast", b);
  return dropLastOperation.run(a, b);
}
