import { type Operation, toStep } from "../../internal/operation.js";
import { copyOf } from "./reading.js";
import type { Reversed } from "./tuples.js";

const operation: Operation = {
  name: "reverse",
  run: (data: Iterable<unknown>): unknown[] => copyOf("reverse", data).reverse(),
};

/**
 * Returns a copy with the items in the opposite order.
 *
 * @param data - An array or any other iterable.
 * @throws TypeError if `data` is not iterable.
 * @example
 * ```ts
 * reverse(["placed", "paid", "shipped"]); // => ["shipped", "paid", "placed"]
 * ```
 */
export function reverse<T extends Iterable<unknown>>(data: T): Reversed<T>;
export function reverse(): <T extends Iterable<unknown>>(data: T) => Reversed<T>;
export function reverse(a?: unknown): unknown {
  return arguments.length < 1 ? toStep(operation) : operation.run(a);
}
