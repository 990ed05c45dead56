import type { ItemOf } from "../../internal/types.js";

/** Any iterable. The `[]` makes the compiler read an array literal as a tuple. */
export type Collection<Item = unknown> = Iterable<Item> | [];

/** Matches an array that surely has an item. */
export type HasItem = readonly [unknown, ...unknown[]] | readonly [...unknown[], unknown];

/** Whether the next place of `T`, once its required ones are gone, is an optional one. */
export type StartsOptional<T> = T extends readonly unknown[]
  ? Required<T> extends readonly [unknown, ...unknown[]]
    ? true
    : false
  : false;

/** A tuple whose first place is optional, as the two that it can be: empty, or with that place. */
export type Decided<T> = T extends readonly [(infer Head)?, ...infer Rest]
  ? [] | [Head, ...Rest]
  : never;

/** The array `T` as a union of tuples with no optional place. */
export type Definite<T, Done extends unknown[] = []> = T extends readonly [
  infer Head,
  ...infer Rest,
]
  ? Definite<Rest, [...Done, Head]>
  : StartsOptional<T> extends true
    ? Definite<Decided<T>, Done>
    : T extends readonly unknown[]
      ? [...Done, ...T]
      : never;

/** An open-ended `T` with no places in front: the type of its open part's items, and its fixed end. */
export type Parts<T, End extends unknown[] = []> = T extends readonly [...infer Rest, infer Item]
  ? Parts<Rest, [Item, ...End]>
  : { item: ItemOf<T>; end: End };

/** `Start`, filled up to `N` items. */
export type Filled<Item, N, Start extends unknown[] = []> = Start["length"] extends N
  ? Start
  : Filled<Item, N, [...Start, Item]>;

/** `Start`, and each longer tuple up to `N` items. */
export type UpTo<Item, N, Start extends unknown[], Shorter = never> = Start["length"] extends N
  ? Start | Shorter
  : UpTo<Item, N, [...Start, Item], Start | Shorter>;

/** `Value` if `T` has an item, and `Otherwise` if it has none. */
export type IfAny<T, Value, Otherwise = undefined> = T extends readonly []
  ? Otherwise
  : T extends HasItem
    ? Value
    : Value | Otherwise;

export type First<T> = T extends readonly [unknown, ...unknown[]]
  ? T[0]
  : T extends readonly [...unknown[], unknown]
    ? T[number]
    : (T extends readonly unknown[] ? T[0] : ItemOf<T>) | undefined;

export type Last<T> = T extends readonly [...unknown[], infer Item]
  ? Item
  : T extends readonly [unknown, ...infer Rest]
    ? Rest extends HasItem
      ? Last<Rest>
      : Definite<T>[number]
    : ItemOf<T> | undefined;

export type Reversed<
  T,
  Front extends unknown[] = [],
  Back extends unknown[] = [],
> = T extends readonly []
  ? [...Front, ...Back]
  : T extends readonly [infer Head, ...infer Rest]
    ? Reversed<Rest, Front, [Head, ...Back]>
    : T extends readonly [...infer Rest, infer Item]
      ? Reversed<Rest, [...Front, Item], Back>
      : StartsOptional<T> extends true
        ? Reversed<Decided<T>, Front, Back>
        : [...Front, ...ItemOf<T>[], ...Back];
