import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import type { Collection } from "./tuples.js";
import type { Mapped, Visitor } from "./types.js";

type Feedback<T, U> = (previous: U, ...visit: Parameters<Visitor<T, U>>) => U;

const operation: CheckedOperation = {
  name: "mapWithFeedback",
  check: checkCallback,
  run(
    data: Iterable<unknown>,
    callback: Feedback<Iterable<unknown>, unknown>,
    seed: unknown,
  ): unknown[] {
    const items = toArray("mapWithFeedback", data);
    const outputs = new Array(items.length);
    let previous = seed;
    for (let i = 0; i < outputs.length; i++) {
      previous = callback(previous, items[i], i, items);
      outputs[i] = previous;
    }
    return outputs;
  },
  arrayAt: 3,
  stage(next, array, callback: Feedback<Iterable<unknown>, unknown>, seed: unknown) {
    let index = 0;
    let previous = seed;
    return (item) => {
      previous = callback(previous, item, index++, array);
      return next(previous);
    };
  },
};

/**
 * Computes running totals: each output is made from an item and the previous output. It is like a
 * {@link reduce} that returns every intermediate total.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets the previous output, the item, its index and, if it declares a fourth
 *   parameter, all the items.
 * @param seed - Stands for the previous output at the first item.
 * @returns A new array with one total for each item.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * mapWithFeedback([20, -5, 10], (balance, change) => balance + change, 100); // => [120, 115, 125]
 * ```
 */
export function mapWithFeedback<T extends Collection, U>(
  data: T,
  callback: Feedback<T, U>,
  seed: U,
): Mapped<T, U>;
export function mapWithFeedback<T extends Iterable<unknown>, U>(
  callback: Feedback<T, U>,
  seed: U,
): (data: T) => Mapped<T, U>;
export function mapWithFeedback<T, U>(
  callback: Feedback<Iterable<T>, U>,
  seed: U,
): (data: Iterable<T>) => U[];
export function mapWithFeedback(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return toStep(operation, a, b);
  operation.check("mapWithFeedback", b);
  return operation.run(a, b, c);
}
