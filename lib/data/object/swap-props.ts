import { type Operation, toStep } from "../../internal/operation.js";
import { setOwn } from "../../internal/set-own.js";
import type { Simplify } from "../../internal/types.js";
import { checkKey, checkKeyed, readKey, withKey } from "./access.js";

type Swapped<T, A extends keyof T, B extends keyof T> = Simplify<{
  [K in keyof T]: K extends A ? T[B] : K extends B ? T[A] : T[K];
}>;

function checkTwoKeys(name: string, first: unknown, second: unknown): void {
  checkKey(name, first);
  checkKey(name, second);
}

function swap(data: object, first: PropertyKey, second: PropertyKey): object {
  checkKeyed("swapProps", "data", data);
  const swapped = withKey(data, first, readKey(data, second));
  setOwn(swapped, second, readKey(data, first));
  return swapped;
}

const operation: Operation = { name: "swapProps", check: checkTwoKeys, run: swap };

/**
 * Returns a copy of an object with the values of two keys swapped. Their types are swapped too.
 *
 * @returns A new object. The original is not changed.
 * @throws TypeError if `data` is not an object or a key is not a string, number or symbol.
 * @example
 * ```ts
 * swapProps({ from: "Oslo", to: "Rome", seats: 2 }, "from", "to");
 * // => { from: "Rome", to: "Oslo", seats: 2 }
 * ```
 */
export function swapProps<T extends object, A extends keyof T, B extends keyof T>(
  first: A,
  second: B,
): (data: T) => Swapped<T, A, B>;
export function swapProps<T extends object, A extends keyof T, B extends keyof T>(
  data: T,
  first: A,
  second: B,
): Swapped<T, A, B>;
export function swapProps(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return toStep(operation, a, b);
  checkTwoKeys("swapProps", b, c);
  return swap(a as object, b as PropertyKey, c as PropertyKey);
}
