import { foldStage } from "../../compose/engine/stages.js";
import { fail } from "../../internal/check.js";
import { toArray } from "../../internal/iterable.js";
import {
  type CheckedOperation,
  checkCallback,
  type Operation,
  toStep,
} from "../../internal/operation.js";
import type { ItemCallback } from "../../internal/types.js";
import { numberIn } from "./numbers.js";
import type { Collection, IfAny } from "./tuples.js";
import type { Visitor } from "./types.js";

const meanOperation: Operation = {
  name: "mean",
  run(data: Iterable<unknown>): number | undefined {
    const items = toArray("mean", data);
    let total = 0;
    for (let i = 0; i < items.length; i++) total += numberIn("mean", items[i]);
    return items.length === 0 ? undefined : total / items.length;
  },
  ends: true,
  stage: () =>
    foldStage(
      0,
      (total, item) => total + numberIn("mean", item),
      (total, count) => (count === 0 ? undefined : total / count),
    ),
};

function termOf(term: unknown): number {
  return typeof term === "number"
    ? term
    : fail("meanBy", "the callback's result", "a number", term);
}

const meanByOperation: CheckedOperation = {
  name: "meanBy",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, number>): number {
    const items = toArray("meanBy", data);
    let total = 0;
    let count = 0;
    for (; count < items.length; count++) total += termOf(callback(items[count], count, items));
    return total / count;
  },
  arrayAt: 2,
  ends: true,
  stage: (_, array, callback: ItemCallback<unknown, number>) =>
    foldStage(
      0,
      (total, item, index) => total + termOf(callback(item, index, array)),
      (total, count) => total / count,
    ),
};

/**
 * Returns the average of the numbers, or `undefined` if there are none.
 *
 * @param data - An array or any other iterable.
 * @returns A number, or `undefined` if there are no items.
 * @throws TypeError if `data` is not iterable or an item is not a number.
 * @example
 * ```ts
 * mean([120, 80, 100]); // => 100
 * ```
 */
export function mean<T extends Collection<number>>(data: T): IfAny<T, number>;
export function mean(): <T extends Collection<number>>(data: T) => IfAny<T, number>;
export function mean(a?: unknown): unknown {
  return arguments.length < 1 ? toStep(meanOperation) : meanOperation.run(a);
}

/**
 * Returns the average of the numbers that `callback` returns. With no items, it returns `NaN`.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the item, its index and all the items.
 * @throws TypeError if `data` is not iterable, or `callback` is not a function or returns no
 *   number.
 * @example
 * ```ts
 * meanBy([{ ms: 120 }, { ms: 80 }], (request) => request.ms); // => 100
 * ```
 */
export function meanBy<T extends Iterable<unknown> = never>(
  data: T,
  callback: Visitor<T, number>,
): number;
export function meanBy<T extends Iterable<unknown>>(
  callback: Visitor<T, number>,
): (data: T) => number;
export function meanBy<T>(callback: ItemCallback<T, number>): (data: Iterable<T>) => number;
export function meanBy<T>(data: Iterable<T>, callback: ItemCallback<T, number>): number;
export function meanBy(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(meanByOperation, a);
  meanByOperation.check("meanBy", b);
  return meanByOperation.run(a, b);
}
