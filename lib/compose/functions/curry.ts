import { checkFunction, fail } from "../../internal/check.js";
import type { UnknownFunction } from "../../internal/types.js";

/** `Count` functions of one parameter each, and then `Out`. */
type Curried<
  Args extends readonly unknown[],
  Out,
  Count extends number,
  Taken extends unknown[] = [],
> = number extends Count
  ? unknown
  : Taken["length"] extends Count
    ? Out
    : (argument: Args[Taken["length"]]) => Curried<Args, Out, Count, [...Taken, unknown]>;

/** The arity is needed unless every parameter is required, and must cover those that are. */
type Arity<Args extends readonly unknown[], Count> = Args extends readonly [unknown, ...unknown[]] &
  Required<Args>
  ? number extends Args["length"]
    ? [arity: Count]
    : [arity?: Count]
  : [arity: Count];

/**
 * Turns a function of several parameters into a chain of functions that take one each. Each
 * function in the chain can be reused. It ignores extra arguments, so it is safe as a callback.
 *
 * @param arity - How many arguments to collect. It defaults to `fn.length`, which leaves out default
 * and rest parameters, so the types ask for it when `fn` has optional ones.
 * @throws RangeError if the arity is not a whole number of at least 1.
 * @example
 * ```ts
 * const price = curry((currency: string, cents: number) => `${currency} ${cents / 100}`);
 * map([450, 1200], price("EUR")); // => ["EUR 4.5", "EUR 12"]
 * curry(Math.max, 2)(3)(7); // => 7
 * ```
 */
export function curry<
  Args extends readonly unknown[],
  Out,
  Count extends Args["length"] = Args["length"],
>(fn: (...args: Args) => Out, ...arity: Arity<Args, Count>): Curried<Args, Out, Count>;
export function curry(fn: UnknownFunction, arity: unknown = fn?.length): unknown {
  checkFunction("curry", "fn", fn);
  if (!Number.isInteger(arity) || (arity as number) < 1) {
    fail("curry", "arity", "a whole number of at least 1", arity, RangeError);
  }
  // The usual arities are spelt out, which saves an array for every argument.
  if (arity === 2) {
    return function (this: unknown, a: unknown) {
      return (b: unknown) => fn.call(this, a, b);
    };
  }
  if (arity === 3) {
    return function (this: unknown, a: unknown) {
      return (b: unknown) => (c: unknown) => fn.call(this, a, b, c);
    };
  }
  const collect = (self: unknown, taken: unknown[]): unknown =>
    taken.length === arity
      ? fn.apply(self, taken)
      : (next: unknown) => collect(self, [...taken, next]);
  return function (this: unknown, first: unknown) {
    return collect(this, [first]);
  };
}

type Uncurried<Fn, Taken extends unknown[] = []> = Taken["length"] extends 10
  ? (...args: Taken) => Fn
  : [Fn] extends [(...args: infer Args) => infer Next]
    ? Args["length"] extends 0
      ? (...args: Taken) => Fn
      : 1 extends Args["length"]
        ? Uncurried<Next, [...Taken, Args[0]]>
        : (...args: Taken) => Fn
    : (...args: Taken) => Fn;

/**
 * Turns a chain of one-parameter functions into one function that takes all the arguments. Extra
 * arguments are ignored.
 *
 * @throws TypeError if `fn` is not a function.
 * @example
 * ```ts
 * const label = (currency: string) => (amount: number) => `${currency} ${amount}`;
 * uncurry(label)("EUR", 12); // => "EUR 12"
 * ```
 */
export function uncurry<Fn extends (argument: never) => unknown>(fn: Fn): Uncurried<Fn>;
export function uncurry(fn: unknown): unknown {
  checkFunction("uncurry", "fn", fn);
  return function (this: unknown, ...args: unknown[]): unknown {
    let link = fn;
    for (let i = 0; i < args.length && typeof link === "function"; i++)
      link = link.call(this, args[i]);
    return link;
  };
}
