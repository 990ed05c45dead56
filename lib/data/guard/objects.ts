import { hasIterator } from "../../internal/iterable.js";
import * as realm from "../../internal/realm.js";
import type { OfKind, Wrapper } from "./types.js";

type AnyFunction = (...args: never) => unknown;

/** In an intersection it leaves `any` as it is, so that a caught error's `code` can be read. */
type KeepAny<T> = unknown extends T ? T : unknown;

/**
 * Checks whether a value is an array. Unlike `Array.isArray`, it narrows readonly arrays and never
 * gives `any`.
 *
 * @example
 * ```ts
 * const toList = (to: string | readonly string[]) => (isArray(to) ? to : [to]);
 * toList("ada@example.com"); // => ["ada@example.com"]
 * ```
 */
export function isArray<T>(data: T | ArrayLike<unknown>): data is Wrapper<T, readonly unknown[]> {
  return Array.isArray(data);
}

/**
 * Checks whether a value is a `Date`, valid or not.
 *
 * @example
 * ```ts
 * isDate(new Date("2026-03-01")); // => true
 * isDate("2026-03-01"); // => false
 * ```
 */
export function isDate<T>(data: T): data is OfKind<T, Date> {
  return realm.isDate(data);
}

/**
 * Checks whether a value is an instance of `Error` or of a subclass.
 *
 * @example
 * ```ts
 * isError(new RangeError("too far")); // => true
 * isError({ message: "too far" }); // => false
 * ```
 */
export function isError<T>(data: T): data is OfKind<T, Error> & KeepAny<T> {
  return realm.isError(data);
}

/**
 * Checks whether a value is a function. A class is one.
 *
 * @example
 * ```ts
 * const resolve = (delay: number | (() => number)) => (isFunction(delay) ? delay() : delay);
 * resolve(() => 250); // => 250
 * ```
 */
export function isFunction<T>(data: T | AnyFunction): data is Wrapper<T, AnyFunction> {
  return typeof data === "function";
}

/**
 * Checks whether a value is iterable with `for…of`. A string is iterable. A plain object and an
 * async generator are not. It reads no items.
 *
 * @example
 * ```ts
 * isIterable(new Set()); // => true
 * isIterable({ length: 0 }); // => false
 * ```
 */
export function isIterable<T>(data: T): data is OfKind<T, Iterable<unknown>> {
  return hasIterator(data);
}

/**
 * Checks whether a value is not `null` and its `typeof` is `"object"`. Arrays, Dates and class
 * instances pass, and functions do not. {@link isPlainObject} is stricter.
 *
 * @example
 * ```ts
 * filter([[], {}, null, "tea"], isObjectType); // => [[], {}]
 * ```
 */
export function isObjectType<T>(data: T): data is OfKind<T, object> {
  return typeof data === "object" && data !== null;
}

/**
 * Checks whether a value is a plain object, such as an object literal or an object from
 * `JSON.parse`. An object without a prototype also counts. Arrays, Dates and class instances do
 * not.
 *
 * @example
 * ```ts
 * isPlainObject({ id: 7 }); // => true
 * isPlainObject(new Map()); // => false
 * ```
 */
export function isPlainObject<T>(data: T): data is OfKind<T, Record<PropertyKey, unknown>> {
  return realm.isPlain(data);
}

/**
 * Checks whether a value is a native promise. Another object with a `then` method is not.
 *
 * @example
 * ```ts
 * isPromise(Promise.resolve(1)); // => true
 * isPromise(async () => 1); // => false
 * ```
 */
export function isPromise<T>(
  data: T | { then: unknown },
): data is Wrapper<T, PromiseLike<unknown>> {
  return realm.isPromise(data);
}
