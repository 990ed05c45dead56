import { checkFunction } from "../../internal/check.js";
import type { UnknownFunction } from "../../internal/types.js";

type List = readonly unknown[];

/** The argument lists that `Args` can start with. */
type Starts<Args extends List> = Args extends readonly [infer First, ...infer Rest]
  ? [] | [First, ...Starts<Rest>]
  : Args extends readonly [...infer Rest, unknown]
    ? Starts<Rest>
    : Args;

/** The argument lists that `Args` can end with. An optional parameter counts as one. */
type Ends<Args extends List> = Args extends readonly []
  ? []
  : Args extends readonly [...infer Rest, infer Last]
    ? [] | [...Ends<Rest>, Last]
    : Args extends readonly [(infer First)?, ...infer Rest]
      ? Args[number][] extends Args
        ? Args
        :
            | Ends<Rest>
            | [
                Args extends readonly [unknown, ...List] ? First : First | undefined,
                ...Filled<Rest>,
              ]
      : never;

/** `Args` with no parameter left out, though an optional one may be `undefined`. */
type Filled<Args extends List> =
  Required<{ [K in keyof Args]: [Args[K]] }> extends infer Boxes extends List
    ? { [K in keyof Boxes]: Boxes[K] extends [infer Value] ? Value : never }
    : never;

type WithoutStart<Args extends List, Given extends List> = Given extends readonly [
  unknown,
  ...infer MoreGiven,
]
  ? Args extends readonly [unknown?, ...infer Rest]
    ? WithoutStart<Rest, MoreGiven>
    : Args
  : Args;

type WithoutEnd<Args extends List, Given extends List> = Given extends readonly [
  ...infer MoreGiven,
  unknown,
]
  ? Filled<Args> extends readonly [...infer Rest, unknown]
    ? WithoutEnd<Rest, MoreGiven>
    : Args
  : Args;

/**
 * Binds the first arguments of a function, and returns a function that takes the remaining ones.
 *
 * @throws TypeError if `fn` is not a function.
 * @example
 * ```ts
 * const line = (level: string, message: string) => `[${level}] ${message}`;
 * const warning = partialBind(line, "warn");
 * warning("disk is nearly full"); // => "[warn] disk is nearly full"
 * ```
 */
export function partialBind<Args extends List, Out, Given extends Starts<Args>>(
  fn: (...args: Args) => Out,
  ...given: Given
): (...rest: WithoutStart<Args, Given>) => Out;
export function partialBind(fn: UnknownFunction, ...given: unknown[]): unknown {
  checkFunction("partialBind", "fn", fn);
  // Not `fn.bind`, which cannot pass `this` on. Two spreads build an array on every call.
  const method = function (this: unknown, ...rest: unknown[]): unknown {
    return rest.length === 1 && given.length === 1
      ? fn.call(this, given[0], rest[0])
      : fn.call(this, ...given, ...rest);
  };
  return Object.defineProperty(method, "length", { value: Math.max(0, fn.length - given.length) });
}

/**
 * Binds the last arguments of a function, and returns a function that takes the remaining ones.
 *
 * The bound arguments come after all the arguments of the call. In a callback of {@link map}, they
 * would also come after the index. Wrap the function in {@link piped} to avoid that.
 *
 * @throws TypeError if `fn` is not a function.
 * @example
 * ```ts
 * const parseHex = partialLastBind(Number.parseInt, 16);
 * parseHex("ff"); // => 255
 * ```
 */
export function partialLastBind<Args extends List, Out, Given extends Ends<Args>>(
  fn: (...args: Args) => Out,
  ...given: Given
): (...rest: WithoutEnd<Args, Given>) => Out;
export function partialLastBind(fn: UnknownFunction, ...given: unknown[]): unknown {
  checkFunction("partialLastBind", "fn", fn);
  // Two spreads build an array on every call, so the usual case has a path of its own.
  return function (this: unknown, ...rest: unknown[]): unknown {
    return rest.length === 1 && given.length === 1
      ? fn.call(this, rest[0], given[0])
      : fn.call(this, ...rest, ...given);
  };
}
