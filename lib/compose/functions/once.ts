import { checkFunction } from "../../internal/check.js";
import type { Plain } from "../../internal/plain.js";
import { whenSettled } from "./when-settled.js";

type Advice = { task: "for a function that returns a Task, use Task.cache" };

/**
 * Makes a function that calls `fn` only once, and returns the same result on later calls. A pending
 * promise is shared. After an exception, a rejection or an `Err`, the next call tries again. For
 * a function that returns a Task, use `Task.cache`.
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
export function once<Out, Seen = never>(fn: () => Plain<Out, Seen, Advice>): () => Out;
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
