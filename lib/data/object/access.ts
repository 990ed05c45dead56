import { fail } from "../../internal/check.js";
import { isObjectPrototype } from "../../internal/realm.js";
import { setOwn } from "../../internal/set-own.js";
import type { Dictionary } from "./types.js";

export function isKey(value: unknown): value is PropertyKey {
  return typeof value === "string" || typeof value === "number" || typeof value === "symbol";
}

export function checkKey(name: string, key: unknown, argument = "key"): void {
  if (!isKey(key)) fail(name, argument, "a string, number or symbol", key);
}

/** The `check` of an operation whose first argument after the data is a key. */
export function checkFirstKey(name: string, key: unknown): void {
  checkKey(name, key);
}

export function checkPath(name: string, path: unknown): void {
  if (!Array.isArray(path)) fail(name, "path", "an array of keys", path);
  for (let i = 0; i < path.length; i++) checkKey(name, path[i], "each key");
}

/** An object, or a function, which can have properties too. */
export function checkKeyed(name: string, argument: string, value: unknown): void {
  if (typeof value === "object" ? value === null : typeof value !== "function") {
    fail(name, argument, "an object", value);
  }
}

/** The `Object.prototype` of the realm that `data` comes from. */
function objectPrototypeOf(data: object): Dictionary {
  let root = data;
  while (Object.getPrototypeOf(root)) root = Object.getPrototypeOf(root);
  return (isObjectPrototype(root) ? root : Object.prototype) as Dictionary;
}

/** Whether `value`, read from `data`, is only there because every object inherits it. */
export function isBuiltIn(data: object, key: PropertyKey, value: unknown): boolean {
  return (
    (typeof value === "function"
      ? key in Object.prototype && value === objectPrototypeOf(data)[key]
      : typeof value === "object" && key === "__proto__") && !Object.hasOwn(data, key)
  );
}

/**
 * Like `data?.[key]`, but `constructor`, `__proto__` and the rest of `Object.prototype` are absent,
 * so that a key from outside finds only data. What a class defines is still read.
 */
export function readKey(data: unknown, key: PropertyKey): unknown {
  if (data === undefined || data === null) return undefined;
  // No index is built in. A read of its own also stays fast, since it sees few kinds of data.
  if (typeof key === "number") return (data as Dictionary)[key];
  const value = (data as Dictionary)[key];
  return isBuiltIn(data, key, value) ? undefined : value;
}

export function readPath(data: unknown, path: readonly PropertyKey[]): unknown {
  for (let i = 0; i < path.length; i++) data = readKey(data, path[i]!);
  return data;
}

/**
 * How deep plain recursion goes before it hands over to a slower walk that survives any depth and
 * cycles. It is low because recursion visits a shared branch once for each way to reach it.
 */
export const ORDINARY_DEPTH = 20;

/** The data of a function that, like `Object.keys`, has an answer for all but `null` and `undefined`. */
export function present(name: string, data: unknown): object {
  return data ?? fail(name, "data", "an object", data);
}

/**
 * `Object.hasOwn` for a `for…in` loop, which together V8 runs faster than a loop over `Object.keys`.
 * Do not read a second object by that loop's key: V8 may then discard its optimised code again and again.
 */
export function isOwn(data: object, key: string): boolean {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 removes only this spelling from the loop
  return Object.prototype.hasOwnProperty.call(data, key);
}

export function isEnumerable(data: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(data, key);
}

/** A safe `Object.assign`. Adding keys to a copy made this way is much faster than to a spread. */
export function assign(target: object, source: object | undefined): object {
  // Once it is an own key, assigning to `__proto__` no longer sets the prototype.
  if (source && Object.hasOwn(source, "__proto__") && isEnumerable(source, "__proto__")) {
    setOwn(target, "__proto__", undefined);
  }
  return Object.assign(target, source);
}

export function symbolKeys(data: object): symbol[] {
  return Object.getOwnPropertySymbols(data).filter((key) => isEnumerable(data, key));
}

export function copySymbols(source: Dictionary, target: Dictionary): void {
  for (const key of Object.getOwnPropertySymbols(source)) {
    if (isEnumerable(source, key)) target[key] = source[key];
  }
}

/** `{ ...data, [key]: value }`, which V8 runs much faster as two statements. */
export function withKey(data: object, key: PropertyKey, value: unknown): object {
  const copy = { ...data };
  setOwn(copy, key, value);
  return copy;
}
