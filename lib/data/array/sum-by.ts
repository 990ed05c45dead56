import { foldStage } from "../../compose/engine/stages.js";
import { checkSum } from "../../internal/check.js";
import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { ItemCallback } from "../../internal/types.js";
import type { Collection, IfAny } from "./tuples.js";
import type { Visitor } from "./types.js";

/** The sum of no items is the number 0, also where the items would have been bigints. */
type Sum<T, Term> = IfAny<T, Term, 0>;

const operation: CheckedOperation = {
  name: "sumBy",
  check: checkCallback,
  run(data: Iterable<unknown>, callback: ItemCallback<unknown, number>): number {
    const items = toArray("sumBy", data);
    if (items.length === 0) return 0;
    // The first term starts the sum, since a bigint cannot be added to 0.
    let sum = callback(items[0], 0, items);
    for (let i = 1; i < items.length; i++) sum += callback(items[i], i, items);
    return checkSum("sumBy", sum);
  },
  arrayAt: 2,
  ends: true,
  stage: (_, array, callback: ItemCallback<unknown, number>) =>
    foldStage(
      0,
      (sum, item, index) => {
        const term = callback(item, index, array);
        return index > 0 ? sum + term : term;
      },
      (sum) => checkSum("sumBy", sum),
    ),
};

/**
 * Adds up the number or bigint that `callback` returns for each item. With no items, it returns
 * `0`.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the item, its index and all the items.
 * @throws TypeError if `data` is not iterable, or `callback` is not a function or returns text.
 * @example
 * ```ts
 * sumBy([{ total: 40 }, { total: 25 }], (order) => order.total); // => 65
 * ```
 */
export function sumBy<T extends Collection = never>(
  data: T,
  callback: Visitor<T, number>,
): Sum<T, number>;
export function sumBy<T extends Collection = never>(
  data: T,
  callback: Visitor<T, bigint>,
): Sum<T, bigint>;
export function sumBy<T extends Iterable<unknown>>(
  callback: Visitor<T, number>,
): (data: T) => Sum<T, number>;
export function sumBy<T extends Iterable<unknown>>(
  callback: Visitor<T, bigint>,
): (data: T) => Sum<T, bigint>;
export function sumBy<T>(callback: ItemCallback<T, number>): (data: Iterable<T>) => number;
export function sumBy(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("sumBy", b);
  return operation.run(a, b);
}
