import type { Simplify } from "../../internal/types.js";

/**
 * The keys of any member of a union. A parameter takes `keyof T` as well, since only that matches a
 * generic caller's key.
 */
export type KeyOf<T> = T extends unknown ? keyof T : never;

/** The keys that `Object.keys` gives, where numbers are text and symbols are left out. */
export type TextKeyOf<T> = T extends unknown ? AsText<keyof T> : never;

/** The values that `Object.values` gives. */
export type ValueOf<T> = T extends unknown ? Required<T>[Exclude<keyof T, symbol>] : never;

/** A callback that gets a value, its key and the whole object. */
export type ValueCallback<T, Out> = (value: ValueOf<T>, key: TextKeyOf<T>, data: T) => Out;

/** A {@link ValueCallback} that is a type guard. */
export type ValueGuard<T, Kind extends ValueOf<T>> = (
  value: ValueOf<T>,
  key: TextKeyOf<T>,
  data: T,
) => value is Kind;

/** Spelled out, since the compiler lets `Record<string, T>` pass for a `Record<"id", T>`. */
export type WithKeys<Key extends PropertyKey> = { [K in Key]: unknown };

/** The keys that name one property each, as `"id"` does and `string` does not. */
export type Named<Key> = Key extends PropertyKey
  ? Record<never, never> extends Record<Key, unknown>
    ? never
    : Key
  : never;

/** `T` if it has exactly one value, and otherwise `never`. */
export type Single<T, All = T> = T extends unknown
  ? [All] extends [T]
    ? T extends boolean | null | undefined
      ? T
      : Named<T>
    : never
  : never;

/** The values that a list is sure to hold: the literals in a tuple's fixed places. */
export type SureItems<List, Found = never> = List extends readonly [infer Head, ...infer Rest]
  ? SureItems<Rest, Found | Single<Head>>
  : List extends readonly [...infer Rest, infer Last]
    ? SureItems<Rest, Found | Single<Last>>
    : Found;

/** Those of `Key` that every `T` has. */
export type SureKeys<T, Key> = Key extends PropertyKey
  ? T extends WithKeys<Key>
    ? Named<Key>
    : never
  : never;

/** Like `Partial`, but an index signature's values do not become `undefined`. */
export type Loose<T> = { [K in keyof T as Named<K>]?: T[K] } & {
  [K in keyof T as Exclude<K, Named<K>>]: T[K];
};

/** One plain object type without `readonly`, as suits a fresh copy. */
export type Fresh<T> = Simplify<{ -readonly [K in keyof T]: T[K] }>;

/** Keys of `T`, in any iterable. Naming the array makes the compiler point at a misspelt item. */
export type KeyList<T> = readonly (keyof T | KeyOf<T>)[] | Iterable<keyof T | KeyOf<T>>;

/** An object as the implementations see it. */
export type Dictionary = Record<PropertyKey, unknown>;

/** A {@link ValueCallback} as the implementations see it. */
export type EntryCallback<Out = unknown> = (value: unknown, key: string, data: object) => Out;

/** A key as `Object.keys` gives it. A string keeps its type, so that enums and brands survive. */
export type AsText<Key> = (Key & string) | `${Key & number}`;
