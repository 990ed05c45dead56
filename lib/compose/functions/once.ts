import { checkFunction } from "../../internal/check.js";

/**
 * Makes a function that calls `fn` only once, and returns the same result on later calls. If `fn`
 * throws, the next call tries again. A rejected promise is kept. To try again after a rejection,
 * use {@link memoize}.
 *
 * @param fn - Is called with no argument, and with the `this` of the first call. For a method with
 * one result for each object, use {@link memoize}.
 * @throws TypeError if `fn` is not a function.
 * @example
 * ```ts
 * let opened = 0;
 * const connection = once(() => ({ id: ++opened }));
 * connection(); // => { id: 1 }
 * connection(); // => { id: 1 }
 * ```
 */
export function once<Out>(fn: () => Out): () => Out {
  checkFunction("once", "fn", fn);
  let done = false;
  let result: Out;
  return function (this: unknown) {
    if (!done) {
      result = fn.call(this);
      done = true;
    }
    return result;
  };
}
