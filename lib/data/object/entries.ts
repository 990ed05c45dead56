import { type Operation, toStep } from "../../internal/operation.js";
import { present } from "./access.js";
import type { AsText, TextKeyOf, ValueOf } from "./types.js";

// Distributing first lets the compiler resolve the keys of a type parameter by its constraint.
type Keys<T> = T extends unknown ? KeysOfOne<T> : never;

type KeysOfOne<T> = 0 extends 1 & T
  ? string[]
  : T extends readonly unknown[]
    ? { -readonly [I in keyof T]: I extends `${number}` ? I : `${number}` }
    : T extends Record<PropertyKey, never>
      ? []
      : TextKeyOf<T>[];

type Values<T> = T extends readonly unknown[] ? T[number][] : ValueOf<T>[];

type EntryAt<T, Key extends keyof T> = Key extends string | number
  ? [key: AsText<Key>, value: Required<T>[Key]]
  : never;

type Entry<T, Index extends keyof T = number & keyof T> = T extends readonly unknown[]
  ? [key: AsText<Index>, value: T[Index]]
  : EntryAt<T, string extends keyof T ? string & keyof T : keyof T>;

const readKeys = (data: unknown): unknown => Object.keys(present("keys", data));
const readValues = (data: unknown): unknown => Object.values(present("values", data));
const readEntries = (data: unknown): unknown => Object.entries(present("entries", data));

const listingKeys: Operation = { name: "keys", run: readKeys };
const listingValues: Operation = { name: "values", run: readValues };
const listingEntries: Operation = { name: "entries", run: readEntries };

/**
 * Returns an object's keys, like `Object.keys`, but typed as those keys instead of `string`. An
 * object can have more keys than its type lists, and those are returned too. For a `Map`, use its
 * own method, because its keys are not properties.
 *
 * @throws TypeError if `data` is `null` or `undefined`.
 * @example
 * ```ts
 * const stock = { tea: 4, jam: 0 };
 * keys(stock).filter((sku) => stock[sku] > 0); // => ["tea"]
 * pipe({ 404: "Not Found" }, keys()); // => ["404"]
 * ```
 */
export function keys<T extends object>(data: T): Keys<T>;
export function keys(): <T extends object>(data: T) => Keys<T>;
export function keys(data?: unknown): unknown {
  return arguments.length === 0 ? toStep(listingKeys) : readKeys(data);
}

/**
 * Returns an object's values, like `Object.values`. The result is also typed for an interface,
 * where the built-in function gives `any[]`. For a `Map`, use its own method, because its values
 * are not properties.
 *
 * @throws TypeError if `data` is `null` or `undefined`.
 * @example
 * ```ts
 * values({ tea: 4, jam: 0 }); // => [4, 0]
 * pipe({ tea: 4, jam: 0 }, values(), first()); // => 4
 * ```
 */
export function values<T extends object>(data: T): Values<T>;
export function values(): <T extends object>(data: T) => Values<T>;
export function values(data?: unknown): unknown {
  return arguments.length === 0 ? toStep(listingValues) : readValues(data);
}

/**
 * Returns an object's entries, like `Object.entries`. Checking the key of an entry narrows the type
 * of its value. {@link fromEntries} does the reverse. A `Map` does not need this step, because it
 * is already an iterable of entries.
 *
 * @throws TypeError if `data` is `null` or `undefined`.
 * @example
 * ```ts
 * entries({ id: 7, name: "Ada" }); // => [["id", 7], ["name", "Ada"]]
 * pipe(
 *   { page: 2, size: 50 },
 *   entries(),
 *   map(([key, value]) => `${key}=${value}`),
 * ); // => ["page=2", "size=50"]
 * ```
 */
export function entries<T extends NonNullable<unknown>>(data: T): Entry<T>[];
export function entries(): <T extends NonNullable<unknown>>(data: T) => Entry<T>[];
export function entries(data?: unknown): unknown {
  return arguments.length === 0 ? toStep(listingEntries) : readEntries(data);
}
