import type { ItemOf } from "../../internal/types.js";
import type { Decided, HasItem, StartsOptional } from "./tuples.js";
import type { Narrowed } from "./types.js";

/** A guard that takes any value, so that its type need not be a part of the items' type. */
export type BroadGuard<Kept> = (item: unknown) => item is Kept;

/** What a {@link BroadGuard} proves: both types at once, if neither is a part of the other. */
export type Overlap<T, Kept> = [Narrowed<ItemOf<T>, Kept>] extends [never]
  ? Extract<ItemOf<T>, object> & Extract<Kept, object>
  : Kept;

/** An array of `Item`, which is empty if there can be no such item. */
export type ArrayOf<Item> = Item[] extends never[] ? [] : Item[];

/** One place of a tuple after sifting: surely kept, surely gone, or either. */
type Place<Item, Left> = [Item] extends [Left] ? [Item] : [Left] extends [never] ? [] : [] | [Left];

type Sift<Item, Kept, Passed> = Passed extends true ? Narrowed<Item, Kept> : Exclude<Item, Kept>;

/** The items of `T` that pass a guard for `Kept`, or those that fail it. A tuple stays a tuple. */
export type Sifted<
  T,
  Kept,
  Passed = true,
  Front extends unknown[] = [],
  Back extends unknown[] = [],
> = T extends readonly []
  ? [...Front, ...Back]
  : T extends readonly [infer Head, ...infer Rest]
    ? Sifted<Rest, Kept, Passed, [...Front, ...Place<Head, Sift<Head, Kept, Passed>>], Back>
    : T extends readonly [...infer Rest, infer Item]
      ? Sifted<Rest, Kept, Passed, Front, [...Place<Item, Sift<Item, Kept, Passed>>, ...Back]>
      : StartsOptional<T> extends true
        ? Sifted<Decided<T>, Kept, Passed, Front, Back>
        : [Front, Back] extends [[], []]
          ? ArrayOf<Sift<ItemOf<T>, Kept, Passed>>
          : [...Front, ...ArrayOf<Sift<ItemOf<T>, Kept, Passed>>, ...Back];

/**
 * A mutable `T`. Without `NoInfer`, a pipe whose result is declared as `Row[]` would take that for
 * the step's input too, and refuse a `readonly Row[]`.
 */
type Copy<T extends readonly unknown[]> = NoInfer<[...T]>;

/** What a callback that is no guard keeps of `T`. It may be known to give only one answer. */
export type Filtered<T, Answer, Wanted = true> = boolean extends Answer
  ? ItemOf<T>[]
  : Answer extends Wanted
    ? T extends readonly unknown[]
      ? Copy<T>
      : ItemOf<T>[]
    : [];

/** The items at one end of `T` that pass a guard for `Kept`: all of `T`, if none can fail. */
export type Run<T, Kept> = T extends HasItem
  ? T[number] extends Kept
    ? Copy<T>
    : ArrayOf<Narrowed<T[number], Kept>>
  : ArrayOf<Narrowed<ItemOf<T>, Kept>>;

/** The first item of `T` that passes a guard: never `undefined` if a tuple surely holds a match. */
export type Found<T, Kept, Maybe = never> = T extends readonly [infer Head, ...infer Rest]
  ? [Head] extends [Kept]
    ? Maybe | Head
    : Found<Rest, Kept, Maybe | Narrowed<Head, Kept>>
  : Maybe | Match<ItemOf<T>, Kept> | Missed<T, Kept>;

/** As {@link Narrowed}, but a guard narrows `any` too. */
type Match<Item, Kept> = Item extends Kept
  ? 0 extends 1 & Item
    ? Kept
    : Item
  : Extract<Kept, Item>;

type Missed<T, Kept> = T extends readonly [...infer Rest, infer Item]
  ? [Item] extends [Kept]
    ? never
    : Missed<Rest, Kept>
  : undefined;

/** What a search finds with a callback that is no guard, but may always give one answer. */
export type Answered<T, Answer, IfAlways> = boolean extends Answer
  ? ItemOf<T> | undefined
  : Answer extends true
    ? IfAlways
    : undefined;
