import { foldStage } from "../../compose/engine/stages.js";
import { toArray } from "../../internal/iterable.js";
import {
  type CheckedOperation,
  checkCallback,
  type Operation,
  toStep,
} from "../../internal/operation.js";
import type { ItemOf } from "../../internal/types.js";
import type { Collection, IfAny } from "./tuples.js";

type Reducer<T, U> = (total: U, item: T, index: number, data: readonly T[]) => U;

const operation: CheckedOperation = {
  name: "reduce",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: Reducer<unknown, unknown>, seed: unknown): unknown {
    const items = toArray("reduce", data);
    let total = seed;
    for (let i = 0; i < items.length; i++) total = callback(total, items[i], i, items);
    return total;
  },
  arrayAt: 3,
  ends: true,
  stage: (_, array, callback: Reducer<unknown, unknown>, seed: unknown) =>
    foldStage(seed, (total, item, index) => callback(total, item, index, array)),
};

/** An operation of its own, since a step's arguments cannot tell no seed from an undefined one. */
const seedless: Operation = {
  name: "reduceWithoutSeed",
  check: (_, callback: unknown): void => checkCallback("reduce", callback),
  run(data: Iterable<unknown>, callback: Reducer<unknown, unknown>): unknown {
    const items = toArray("reduce", data);
    let total = items[0];
    for (let i = 1; i < items.length; i++) total = callback(total, items[i], i, items);
    return total;
  },
};

/**
 * Reduces the items to one value, from left to right. A reusable step passes the same initial value
 * to every run. Return a new total from the callback, and do not mutate the old one.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the total so far, the item, its index and all the items.
 * @param seed - The first total, and the result for no items. Without it the first item is the
 *   first total, and no items give `undefined`.
 * @returns The last total.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * reduce([20, -5, 10], (balance, change) => balance + change, 100); // => 125
 * reduce([0b001, 0b100], (all, flags) => all | flags); // => 0b101
 * ```
 */
export function reduce<T, U>(data: Iterable<T>, callback: Reducer<T, U>, seed: U): U;
export function reduce<T, U>(callback: Reducer<T, U>, seed: U): (data: Iterable<T>) => U;
export function reduce<T extends Collection = never>(
  data: T,
  callback: Reducer<ItemOf<T>, ItemOf<T>>,
): IfAny<T, ItemOf<T>>;
export function reduce<T extends Iterable<unknown>>(
  callback: Reducer<ItemOf<T>, ItemOf<T>>,
): (data: T) => IfAny<T, ItemOf<T>>;
export function reduce<T>(callback: Reducer<T, T>): (data: Iterable<T>) => T | undefined;
export function reduce(a: unknown, b?: unknown, c?: unknown): unknown {
  const count = arguments.length;
  if (count < 2) return toStep(seedless, a);
  if (count === 2 && typeof a === "function") return toStep(operation, a, b);
  operation.check("reduce", b);
  if (count === 2) return seedless.run(a, b);
  return operation.run(a, b, c);
}
