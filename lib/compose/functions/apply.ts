import { toArray } from "../../internal/iterable.js";
import { checkCallback, type Operation, toStep } from "../../internal/operation.js";
import type { UnknownFunction } from "../../internal/types.js";

const operation: Operation = { name: "apply", check: checkCallback, run: apply };

/**
 * Calls a function with the items of a tuple as its arguments. Use it to make a step from a
 * function with several parameters.
 *
 * @throws TypeError if `args` is not iterable or `callback` is not a function. The engine throws a
 * RangeError above about 100,000 arguments, as for any call.
 * @example
 * ```ts
 * const label = (name: string, count: number) => `${count} × ${name}`;
 * apply(["tea", 2], label); // => "2 × tea"
 * map(Object.entries({ tea: 2, jam: 1 }), apply(label)); // => ["2 × tea", "1 × jam"]
 * ```
 */
export function apply<Args extends readonly unknown[] | [], Out>(
  callback: (...args: NoInfer<Args>) => Out,
): (args: Args) => Out;
export function apply<Args extends readonly unknown[], Out>(
  callback: (...args: Args) => Out,
): (args: Readonly<Args>) => Out;
export function apply<Args extends readonly unknown[] | [], Out>(
  args: Args,
  callback: (...args: NoInfer<Args>) => Out,
): Out;
export function apply(args: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, args);
  checkCallback("apply", callback);
  return (callback as UnknownFunction)(...toArray("apply", args as unknown[], "args"));
}
