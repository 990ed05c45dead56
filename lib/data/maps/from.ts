import { fail } from "../../internal/check.js";
import { hasIterator } from "../../internal/iterable.js";
import { tagOf } from "../../internal/realm.js";
import { isOwn } from "../object/access.js";
import type { Dictionary } from "../object/types.js";

type MapOf<Source> =
  Source extends Iterable<infer Entry>
    ? [Entry] extends [readonly [infer K, infer V]]
      ? Map<K, V>
      : never
    : Map<string, Source[Exclude<keyof Source, symbol>]>;

/**
 * Makes a Map from `[key, value]` pairs, or from an object's own string keys. If two pairs have the
 * same key, the later one wins.
 *
 * @throws TypeError if an item is not a pair.
 * @example
 * ```ts
 * Maps.from({ tea: 4 }); // => new Map([["tea", 4]])
 * Maps.from([[7, "Ada"]]); // => new Map([[7, "Ada"]])
 * pipe({ jam: 6 }, Maps.from()); // => new Map([["jam", 6]])
 * ```
 */
export function from(): <Source extends object>(source: Source) => MapOf<Source>;
export function from<K, V>(entries: Iterable<readonly [K, V]>): Map<K, V>;
export function from<T extends object>(
  record: T & { readonly [Symbol.iterator]?: never },
): Map<string, T[Exclude<keyof T, symbol>]>;
export function from(source?: unknown): unknown {
  if (arguments.length < 1) return from;
  if (!hasIterator(source)) return fromRecord(source as Dictionary);
  const map = new Map();
  for (const entry of source) {
    if (!Array.isArray(entry) || entry.length < 2)
      fail("Maps.from", "each item", "a [key, value] pair", entry);
    map.set(entry[0], entry[1]);
  }
  return map;
}

function fromRecord(record: Dictionary): Map<string, unknown> {
  if (tagOf(record) !== "Object") fail("Maps.from", "data", "iterable or a record", record);
  const map = new Map<string, unknown>();
  for (const key in record) if (isOwn(record, key)) map.set(key, record[key]);
  return map;
}
