import { checkNumber, fail } from "../../internal/check.js";
import type { Digit } from "../string/types.js";

type IsSmall<N extends number> = `${N}` extends Digit | `${Digit}${Digit}`
  ? true
  : `${N}` extends `${Digit}${Digit}${infer Last}`
    ? Last extends Digit
      ? true
      : false
    : false;

/** The whole numbers below `N`. */
type Below<N, Counted extends number[] = []> = Counted["length"] extends N
  ? Counted[number]
  : Below<N, [...Counted, Counted["length"]]>;

type Between<From extends number, To extends number> = From extends unknown
  ? To extends unknown
    ? [IsSmall<From>, IsSmall<To>] extends [true, true]
      ? Exclude<Below<To> | To, Below<From>>
      : number
    : never
  : never;

/**
 * Returns a random integer between `from` and `to`, inclusive. Literal bounds from 0 to 999 give a
 * union of literals. It uses `Math.random`, so do not use it for security.
 *
 * @throws RangeError if a bound is not finite, or no integer lies between them.
 * @example
 * ```ts
 * const roll: 1 | 2 | 3 | 4 | 5 | 6 = randomInteger(1, 6);
 * roll >= 1 && roll <= 6; // => true
 * ```
 */
export function randomInteger<From extends number, To extends number>(
  from: From,
  to: To,
): Between<From, To>;
export function randomInteger(from: number, to: number): number {
  checkFiniteBound("from", from);
  checkFiniteBound("to", to);
  const low = Math.ceil(from);
  const high = Math.floor(to);
  if (high < low) {
    throw new RangeError(`randomInteger: there is no integer from ${from} to ${to}`);
  }
  return low + Math.floor(Math.random() * (high - low + 1));
}

function checkFiniteBound(argument: string, bound: number): void {
  checkNumber("randomInteger", argument, bound);
  if (!Number.isFinite(bound)) fail("randomInteger", argument, "finite", bound, RangeError);
}
