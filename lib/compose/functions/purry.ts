import { checkFunction, fail } from "../../internal/check.js";

/**
 * Lets you call your own function data first or data last. If `args` has one item fewer than
 * `fn.length`, it returns a step that takes the data. Otherwise it calls `fn`.
 *
 * Rest parameters and parameters with a default do not count towards `fn.length`, so do not use
 * them in `fn`.
 *
 * @param fn - The data-first implementation.
 * @param args - The arguments that your function was called with.
 * @throws TypeError if `args` is not an array.
 * @example
 * ```ts
 * function discount(price: number, percent: number): number;
 * function discount(percent: number): (price: number) => number;
 * function discount(...args: unknown[]): unknown {
 *   return purry((price: number, percent: number) => price - (price * percent) / 100, args);
 * }
 * discount(80, 25); // => 60
 * pipe(80, discount(25)); // => 60
 * ```
 */
export function purry<Data, Out>(
  fn: (data: Data, ...rest: never) => Out,
  args: readonly unknown[],
): Out | ((data: Data) => Out);
export function purry(fn: (...args: never) => unknown, args: readonly unknown[]): unknown {
  checkFunction("purry", "fn", fn);
  if (typeof args?.length !== "number") fail("purry", "args", "an array", args);
  const run = fn as (...args: readonly unknown[]) => unknown;
  return args.length < fn.length ? (data: unknown): unknown => run(data, ...args) : run(...args);
}
