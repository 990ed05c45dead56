import { checkFunction } from "../../internal/check.js";

/**
 * Makes a function that calls `fn` the first time, and from then on returns that result. If `fn`
 * throws, the next call tries again. A rejected promise is kept; {@link memoize} forgets one.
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
