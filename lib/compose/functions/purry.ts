import { checkFunction, fail } from "../../internal/check.js";

/**
 * Lets a function of your own be called data first or data last. If `args` is one short of
 * `fn.length` it returns a step that waits for the data; otherwise it calls `fn`. A rest or default
 * parameter does not count towards `fn.length`, so declare every parameter plainly.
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
