import { checkFunction } from "../../internal/check.js";
import { whenSettled } from "./when-settled.js";

/**
 * Makes a function that calls `fn` only once, and returns the same result on later calls. A pending
 * promise is shared. After an exception, a rejection or an `Err`, the next call tries again.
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
      const output = fn.call(this);
      done = true;
      result = whenSettled(output, (succeeded) => {
        done = succeeded;
      });
    }
    return result;
  };
}
