import { hasIterator } from "../../internal/iterable.js";
import { present } from "../object/access.js";
import type { Passed } from "./types.js";

type EmptyText<T> = "" extends T ? "" : never;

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
          ? Passed<T>
          : T extends object
            ? Record<never, never> extends T
              ? Passed<T>
              : never
            : never;

/** A mutable array keeps its item type, so that it can be filled once it is found empty. */
type EmptyArray<T extends readonly unknown[]> = [] extends T
  ? T extends readonly []
    ? T
    : T extends unknown[]
      ? Passed<T>
      : readonly []
  : never;

/**
 * Whether a string, array or other iterable has no items, or an object has no own keys. `undefined`
 * is empty too. It takes one item from a generator, and closes it. {@link isEmptyish} takes any value.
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
  if (!hasIterator(data)) return Object.keys(present("isEmpty", data)).length === 0;
  for (const _ of data) return false;
  return true;
}

/**
 * Whether any value holds nothing: `null`, `undefined`, `""`, an object whose `length` or `size` is 0,
 * or one with neither and no keys, which includes a Date. Numbers, booleans and functions are never
 * empty. It reads no item, so it cannot tell for a generator: {@link isEmpty} can.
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
  const stated = typeof data.length === "number" ? data.length : data.size;
  if (typeof stated === "number") return stated;
  for (const _ in data) return 1;
  return Object.getOwnPropertySymbols(data).length;
}
