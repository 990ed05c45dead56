import { fail, show } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { checkKey, isKey } from "./access.js";
import type { Dictionary } from "./types.js";

type NameOf<T, Key extends keyof T = keyof T> = Key extends unknown
  ? T[Key] extends (...args: never) => unknown
    ? Key
    : never
  : never;

/** A function's overloads as a union of `[parameters, result]`. Types can reach only the last few. */
type Signatures<Method> = Method extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
}
  ? [A1, R1] | [A2, R2] | [A3, R3] | [A4, R4]
  : never;

/** The compiler fills the places that no overload needs with this, so it must not count. */
type Real<Signature> = Signature extends [infer Args, infer Out]
  ? [unknown[], unknown] extends [Args, Out]
    ? never
    : Signature
  : never;

type Accepting<Signature, Args> = Signature extends [infer Wanted, infer Out]
  ? Args extends Wanted
    ? Out
    : never
  : never;

type ArgumentsOf<Method> = Method extends (...args: infer Last) => unknown
  ? Last | Real<Signatures<Method>>[0]
  : never;

type ResultOf<Method, Args> = [Real<Signatures<Method>>] extends [never]
  ? unknown
  : Accepting<Real<Signatures<Method>>, Args>;

function call(data: unknown, name: PropertyKey, ...args: unknown[]): unknown {
  if (data === undefined || data === null) fail("invoke", "data", "a value with methods", data);
  const method = (data as Dictionary)[name];
  if (typeof method !== "function") fail("invoke", `data[${show(name)}]`, "a method", method);
  return method.apply(data, args);
}

const operation: Operation = {
  name: "invoke",
  run: (data, name: PropertyKey, args: unknown[]) => call(data, name, ...args),
};

/**
 * Calls a method by name, with the data as `this`. The name and the arguments are checked against
 * the data's type. A generic method loses its type parameters, so call it in an arrow function.
 *
 * If the first argument is a method name, the call is data last. A string or a number can therefore
 * be the data only in a pipe.
 *
 * @throws TypeError if the data has no such method.
 * @example
 * ```ts
 * invoke(new Date(0), "toISOString"); // => "1970-01-01T00:00:00.000Z"
 * map([4, 6.5], invoke("toFixed", 2)); // => ["4.00", "6.50"]
 * ```
 */
export function invoke<T extends object, Name extends NameOf<T>, Args extends ArgumentsOf<T[Name]>>(
  data: T,
  name: Name,
  ...args: Args
): ResultOf<T[Name], Args>;
export function invoke<T, Name extends NameOf<T>, Args extends ArgumentsOf<T[Name]>>(
  name: Name,
  ...args: Args
): (data: T) => ResultOf<T[Name], Args>;
export function invoke(first: unknown, ...rest: unknown[]): unknown {
  if (isKey(first)) return toStep(operation, first, rest);
  checkKey("invoke", rest[0], "name");
  return call(first, ...(rest as [PropertyKey]));
}
