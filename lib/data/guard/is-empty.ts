import { hasIterator } from "../../internal/iterable.js";
import { kindOf } from "../../internal/kind.js";
import { isPlain } from "../../internal/realm.js";
import { present } from "../object/access.js";
import { flatEntries } from "./parts.js";
import type { Passed } from "./types.js";

/** A branded string is also an object type, and keeps its brand. */
type EmptyText<T> = "" extends T ? "" : T extends object ? T & "" : never;

type Empty<T> = T extends undefined
  ? T
  : T extends string
    ? EmptyText<T>
    : T extends readonly unknown[]
      ? []
      : T extends Iterable<unknown>
        ? Passed<T>
        : [keyof T] extends [never]
          ? Passed<T>
          : Record<keyof T, never>;

type Emptyish<T> = unknown extends T
  ? Passed<object> | "" | null | undefined
  : T extends null | undefined
    ? T
    : T extends string
      ? EmptyText<T>
      : T extends readonly unknown[]
        ? EmptyArray<T>
        : T extends { readonly length: number } | { readonly size: number }
          ? NoItems<T> & Passed<T>
          : T extends object
            ? Record<never, never> extends T
              ? Passed<T> & NoValues<T>
              : never
            : never;

/** A mutable Map or Set keeps its item types, so that it can be filled once it is found empty. */
type NoItems<T> = T extends { clear(): void }
  ? unknown
  : T extends ReadonlyMap<infer Key, unknown>
    ? ReadonlyMap<Key, never>
    : T extends ReadonlySet<unknown>
      ? ReadonlySet<never>
      : unknown;

/** Likewise only a readonly record loses its value types. */
type NoValues<T> = [keyof T] extends [never]
  ? unknown
  : (<U>() => U extends { [K in keyof T]: T[K] } ? 1 : 0) extends <U>() => U extends {
        readonly [K in keyof T]: T[K];
      }
        ? 1
        : 0
    ? { readonly [K in keyof T]: never }
    : unknown;

/** A mutable array keeps its item type, so that it can be filled once it is found empty. */
type EmptyArray<T extends readonly unknown[]> = [] extends T
  ? T extends readonly []
    ? T
    : T extends unknown[]
      ? Passed<T>
      : readonly []
  : never;

/**
 * Checks whether a string, a collection or an object is empty. An iterable is empty if it has no
 * items, and an object if it has no own keys. `undefined` is empty too. A buffer or a `File` is
 * empty if it has no bytes. An object whose content cannot be read, such as a promise, is not
 * empty.
 *
 * It reads one item from a generator, and then closes the generator. To check a value of any type,
 * use {@link isEmptyish}.
 *
 * @throws TypeError if `data` is `null`.
 * @example
 * ```ts
 * isEmpty({}); // => true
 * isEmpty(new Set([0])); // => false
 * filter(["tea", "", "jam"], isNot(isEmpty)); // => ["tea", "jam"]
 * ```
 */
export function isEmpty<T extends object | string | undefined>(
  data: T,
): data is Extract<Empty<T>, T>;
export function isEmpty(data: unknown): boolean {
  if (data === undefined) return true;
  if (typeof data === "string" || Array.isArray(data)) return data.length === 0;
  if (!hasIterator(data)) {
    return Object.keys(present("isEmpty", data)).length === 0 && !holdsMore(data as object);
  }
  for (const _ of data) return false;
  return true;
}

/**
 * Checks whether a value of any type is empty. These values are empty:
 * - `null`, `undefined` and `""`
 * - an object whose `length` or `size` is 0
 * - an object with no `length`, no `size` and no keys, which includes a Date
 * - a buffer with no bytes
 *
 * Numbers, booleans and functions are never empty. An object whose content cannot be read, such as
 * a promise, is not empty either. It reads no items, so it cannot check a generator. Use
 * {@link isEmpty} for that.
 *
 * @example
 * ```ts
 * omitBy({ query: "", tags: [], page: 0, cursor: null }, isEmptyish); // => { page: 0 }
 * ```
 */
export function isEmptyish<T>(data: T): data is Extract<Emptyish<T>, T>;
export function isEmptyish(data: unknown): boolean {
  switch (typeof data) {
    case "undefined":
      return true;
    case "string":
      return data.length === 0;
    case "object":
      return data === null || extent(data) === 0;
    default:
      return false;
  }
}

/** The size that an object states. For one that states none, a number that is 0 only without keys. */
function extent(data: { length?: unknown; size?: unknown }): number {
  if (Array.isArray(data)) return data.length;
  const stated = typeof data.length === "number" ? data.length : data.size;
  if (typeof stated === "number") return stated;
  const plain = isPlain(data);
  if (!plain && kindOf(data) === "entries") return flatEntries(data).length;
  for (const _ in data) return 1;
  return !plain && holdsMore(data) ? 1 : Object.getOwnPropertySymbols(data).length;
}

/** Whether an object has bytes, or state that cannot be read, which no key would show. */
function holdsMore(data: { byteLength?: unknown; size?: unknown }): boolean {
  if (typeof data !== "object") return false;
  const kind = kindOf(data);
  return (kind === "binary" || kind === "opaque") && (data.byteLength ?? data.size) !== 0;
}
