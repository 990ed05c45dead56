import type { ItemOf } from "../../internal/types.js";
import type { SmallCount, WholeCount } from "./literal-counts.js";
import type { Decided, Parts, StartsOptional, UpTo } from "./tuples.js";

/** Each of `Picks` with `Item` added, unless it has `N` items already. */
type Added<Picks, Item, N> = Picks extends unknown[]
  ? Picks["length"] extends N
    ? never
    : [...Picks, Item]
  : never;

/** Each of `Picks` with any number of `Item` added, up to `N` in all. */
type Extended<Picks, Item, N> = Picks extends unknown[]
  ? [N] extends [never]
    ? [...Picks, ...Item[]]
    : UpTo<Item, N, Picks>
  : never;

/**
 * Every way to pick `N` items of `T`, or any number of them if `N` is `never`. `Picks` are those
 * from the places so far. `All` has passed over none, and is the result if `T` is too short.
 */
type Choices<T, N, Picks = [], All = []> = T extends readonly []
  ? [N] extends [never]
    ? Picks
    : Extract<Picks, { length: N }> | All
  : T extends readonly [infer Head, ...infer Rest]
    ? Choices<Rest, N, Picks | Added<Picks, Head, N>, Added<All, Head, N>>
    : StartsOptional<T> extends true
      ? Choices<Decided<T>, N, Picks, All>
      : Parts<T> extends { item: infer Item; end: infer End }
        ? Choices<End, N, Extended<Picks, Item, N>, Extended<All, Item, N>>
        : never;

/** The length from which a tuple has too many choices, well over 1,000, to be worth listing. */
type TooLong<N> = N extends 0 | 1 ? "500" : N extends 2 ? "50" : N extends 3 ? "20" : "10";

/** `N` items of any kind, or as many as `T` has. */
type Drawn<T, Item, N, Done extends unknown[] = []> = Done["length"] extends N
  ? Done
  : T extends readonly []
    ? Done
    : T extends readonly [unknown, ...infer Rest] | readonly [...infer Rest, unknown]
      ? Drawn<Rest, Item, N, [...Done, Item]>
      : UpTo<Item, N, Done>;

/** Whether `N` is a literal count that no `T` has more items than. */
type TakesAll<T extends readonly unknown[], N extends number> = number extends
  | T["length"]
  | WholeCount<N>
  ? false
  : `${WholeCount<N>}` extends keyof T
    ? false
    : true;

export type Sampled<T, N extends number> = N extends unknown
  ? T extends readonly unknown[]
    ? TakesAll<T, N> extends true
      ? [...T]
      : TooLong<N> extends keyof T
        ? N extends SmallCount
          ? Drawn<T, T[number], N>
          : T[number][]
        : Choices<T, Extract<N, SmallCount>>
    : Choices<ItemOf<T>[], Extract<N, SmallCount>>
  : never;
