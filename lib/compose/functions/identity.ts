import { failNotCalled } from "./not-called.js";

const same = <T>(value: T): T => value;

/**
 * Makes a function that returns its first argument. Use it where a callback is required and you
 * want the item itself.
 *
 * @throws TypeError if it gets an argument, as it does in `sortBy(identity)`: write `identity()`.
 * @example
 * ```ts
 * sortBy([3, 1, 2], identity()); // => [1, 2, 3]
 * ```
 */
export function identity(...none: never[]): <T>(value: T, ...ignored: unknown[]) => T {
  return none.length > 0 ? failNotCalled("identity", "identity()", none[0]) : same;
}
