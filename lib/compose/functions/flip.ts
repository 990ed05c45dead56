import { checkFunction } from "../../internal/check.js";

/**
 * Makes a function that calls `fn` with its first two arguments swapped.
 *
 * @throws TypeError if `fn` is not a function.
 * @example
 * ```ts
 * const ascending = (a: number, b: number) => a - b;
 * [1, 3, 2].sort(flip(ascending)); // => [3, 2, 1]
 * ```
 */
export function flip<A, B, Rest extends readonly unknown[], Out>(
  fn: (a: A, b: B, ...rest: Rest) => Out,
): (b: B, a: A, ...rest: Rest) => Out {
  checkFunction("flip", "fn", fn);
  const ofTwo = fn as unknown as (a: A, b: B) => Out;
  return function (this: unknown, b, a, ...rest) {
    // Spreading even an empty list is slow, and a flipped function is often a comparator.
    return rest.length === 0 ? ofTwo.call(this, a, b) : fn.call(this, a, b, ...rest);
  };
}
