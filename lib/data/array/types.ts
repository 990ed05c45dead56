import type { ItemOf, NonEmptyArray } from "../../internal/types.js";

/** An array with the shape of `T` (a tuple's length, or being non-empty) and items of type `Item`. */
export type Mapped<T, Item> = T extends readonly unknown[] ? Refilled<T, Item> : Item[];

// Only with this constraint does the compiler map `any` to an array, and not to an object.
type Refilled<T extends readonly unknown[], Item> = { -readonly [K in keyof T]: Item };

/** The items of `T` in another order. */
export type Reordered<T> = T extends unknown ? Mapped<T, ItemOf<T>> : never;

/** Some of the items of `T`, always with the first. */
export type Thinned<T> = T extends readonly []
  ? []
  : T extends readonly [infer Head, ...infer Rest]
    ? [Head, ...Rest[number][]]
    : T extends readonly [...unknown[], unknown]
      ? NonEmptyArray<T[number]>
      : ItemOf<T>[];

/**
 * `(item, index, data)`, where `data` keeps the type of an array or tuple.
 *
 * A data-first signature gives `T` the default `never`. In `map(filter(…), typedCallback)` the
 * compiler checks the callback once before it has inferred `T`, and only `never` lets it pass.
 */
export type Visitor<T, Out> = (
  item: ItemOf<T>,
  index: number,
  data: T extends readonly unknown[] ? T : readonly ItemOf<T>[],
) => Out;

/** A record that surely has any key only if its keys are open-ended, such as `string`. */
export type PartialRecord<Key extends PropertyKey, Value> =
  Record<never, never> extends Record<Key, unknown>
    ? Record<Key, Value>
    : Partial<Record<Key, Value>>;

/** A value for each key, where a missing key counts as the key `"undefined"`. */
export type Grouped<Key extends PropertyKey | undefined, Value> = PartialRecord<Key & {}, Value> &
  (undefined extends Key ? { undefined?: Value } : unknown);

/**
 * A {@link Visitor} that is a type guard. Signatures leave `Kept` without a constraint, so that in
 * `filter<Row[], boolean>(rows, (row) => …)` their first overload still gives `row` its type.
 */
export type Guard<T, Kept> = (
  item: ItemOf<T>,
  index: number,
  data: T extends readonly unknown[] ? T : readonly ItemOf<T>[],
) => item is Kept & ItemOf<T>;

/** What is known of an `Item` that passed a guard for `Kept`. */
export type Narrowed<Item, Kept> = Item extends Kept ? Item : Extract<Kept, Item>;
