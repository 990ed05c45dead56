import { fail } from "../../internal/check.js";
import { toArray } from "../../internal/iterable.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { setOwn } from "../../internal/set-own.js";
import type { ItemOf } from "../../internal/types.js";
import type { Fresh, Loose, Single } from "./types.js";

type Entry = readonly [PropertyKey, unknown];

// The empty tuple makes the compiler read an array literal as a tuple.
type Entries = Iterable<Entry> | [];

/** The keys of the entries in a tuple's fixed places. */
type FixedKeys<List, Found = never> = List extends readonly [
  infer Head extends Entry,
  ...infer Rest,
]
  ? FixedKeys<Rest, Found | Single<Head[0]>>
  : List extends readonly [...infer Rest, infer Last extends Entry]
    ? FixedKeys<Rest, Found | Single<Last[0]>>
    : Found;

type Table<Item> = { [E in Item & Entry as E[0]]: E[1] };

type Built<All, Sure> = Fresh<
  { [K in keyof All as Extract<K, Sure>]: All[K] } & Loose<{
    [K in keyof All as Exclude<K, Sure>]: All[K];
  }>
>;

type FromEntries<List> = List extends unknown ? Built<Table<ItemOf<List>>, FixedKeys<List>> : never;

const operation: Operation = {
  name: "fromEntries",
  run(data: Iterable<Entry>): object {
    const built = {};
    for (const entry of toArray("fromEntries", data)) {
      if (typeof entry !== "object" || entry === null) {
        fail("fromEntries", "each item", "a [key, value] pair", entry);
      }
      setOwn(built, entry[0], entry[1]);
    }
    return built;
  },
};

/**
 * Makes an object from `[key, value]` pairs. If several pairs have the same key, the last one wins.
 * Literal keys are kept in the type. They are optional, unless the input is a tuple that proves
 * they are present.
 *
 * @param data - An array, a `Map` or any other iterable of pairs.
 * @returns A new object.
 * @throws TypeError if `data` is not iterable or an item is not a pair.
 * @example
 * ```ts
 * fromEntries([["tea", 4], ["jam", 0]]); // => { tea: 4, jam: 0 }
 * pipe(new URLSearchParams("page=2&size=50"), fromEntries()); // => { page: "2", size: "50" }
 * ```
 */
export function fromEntries<T extends Entries>(data: T): FromEntries<T>;
export function fromEntries(): <T extends Entries>(data: T) => FromEntries<T>;
export function fromEntries(data?: unknown): unknown {
  if (arguments.length < 1) return toStep(operation);
  return operation.run(data);
}
