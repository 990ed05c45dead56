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
  return function (this: unknown, b, a, ...rest) {
    return fn.call(this, a, b, ...rest);
  };
}
