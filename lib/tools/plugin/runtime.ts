// Everything that a rewritten module calls, under the names that it uses.
import { checkItemCount } from "../../data/array/count.js";
import { checkCallback } from "../../internal/operation.js";

export * from "../../compose/jit/runtime.js";
export { checkFunction } from "../../internal/check.js";

// These two stand where a step was made, so that a bad argument throws before the next is evaluated.

export function checkedCallback(name: string, callback: unknown): unknown {
  checkCallback(name, callback);
  return callback;
}

export function checkedCount(name: string, count: unknown): unknown {
  checkItemCount(name, count);
  return count;
}
