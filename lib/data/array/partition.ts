import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { ItemCallback, ItemOf } from "../../internal/types.js";
import type { BroadGuard, Filtered, Overlap, Sifted } from "./narrowing.js";
import type { Collection } from "./tuples.js";
import type { Guard, Visitor } from "./types.js";

const operation: CheckedOperation = {
  name: "partition",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, boolean>): unknown[][] {
    const items = toArray("partition", data);
    const accepted: unknown[] = [];
    const rejected: unknown[] = [];
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      if (callback(item, i, items)) accepted.push(item);
      else rejected.push(item);
    }
    return [accepted, rejected];
  },
};

type Sides<T, Kept> = [Sifted<T, Kept>, Sifted<T, Kept, false>];

/**
 * Splits items into two arrays: those that `callback` accepts, and the others. A type guard narrows
 * both.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the item, its index and all the items.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * partition([200, 404, 201], (status) => status < 400); // => [[200, 201], [404]]
 * ```
 */
export function partition<T extends Collection = never, Kept = ItemOf<T>>(
  data: T,
  callback: Guard<T, Kept>,
): Sides<T, Kept>;
export function partition<T extends Collection, Kept>(
  data: T,
  callback: BroadGuard<Kept>,
): Sides<T, Overlap<T, Kept>>;
export function partition<T extends Collection = never, Answer extends boolean = boolean>(
  data: T,
  callback: Visitor<T, Answer>,
): [Filtered<T, Answer>, Filtered<T, Answer, false>];
export function partition<T extends Collection, Kept>(
  callback: Guard<T, Kept>,
): (data: T) => Sides<T, Kept>;
export function partition<T extends Collection, Kept>(
  callback: BroadGuard<Kept>,
): (data: T) => Sides<T, Overlap<T, Kept>>;
export function partition<T extends Collection, Answer extends boolean = boolean>(
  callback: Visitor<T, Answer>,
): (data: T) => [Filtered<T, Answer>, Filtered<T, Answer, false>];
export function partition<T>(callback: ItemCallback<T, boolean>): (data: Iterable<T>) => [T[], T[]];
export function partition(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("partition", b);
  return operation.run(a, b);
}
