import type { KeyOf, Named, WithKeys } from "./types.js";

/** What reading `Key` gives, with `undefined` wherever the key may be absent. */
export type ValueAt<T, Key> = T extends unknown
  ? Key extends keyof T
    ? T[Key] | (T extends WithKeys<Named<Key>> ? IfOpen<Key> : undefined)
    : undefined
  : never;

type IfOpen<Key> = [Named<Key>] extends [never] ? undefined : never;

/** What reading along `Path` gives. */
export type ValueAtPath<T, Path> = Path extends readonly []
  ? T
  : Path extends readonly [infer Key, ...infer Rest]
    ? ValueAtPath<ValueAt<T, Key>, Rest>
    : unknown;

/** What may be written at the end of `Path`. */
export type SlotAtPath<T, Path> = Path extends readonly []
  ? T
  : Path extends readonly [infer Key, ...infer Rest]
    ? SlotAtPath<Required<NonNullable<T>>[Key & keyof NonNullable<T>], Rest>
    : unknown;

type WritableKey<T> = [T] extends [readonly unknown[]]
  ? number
  : [T] extends [object]
    ? keyof T
    : [NonNullable<T>] extends [object]
      ? "no key: the value before it may be missing"
      : "no key: the value before it is not an object";

interface KeysFor<T> {
  read: KeyOf<T>;
  write: WritableKey<T>;
  writeIfPresent: WritableKey<NonNullable<T>>;
}

type Access = keyof KeysFor<unknown>;

/** `Path` with its first wrong key replaced by the keys that would be right there. */
type Corrected<T, Path, How extends Access> = Path extends readonly [infer Key, ...infer Rest]
  ? [Key] extends [KeysFor<T>[How]]
    ? [Key, ...Corrected<How extends "read" ? ValueAt<T, Key> : Child<T, Key>, Rest, How>]
    : [KeysFor<T>[How], ...Rest]
  : How extends "read"
    ? PropertyKey[]
    : unknown extends T[keyof T]
      ? PropertyKey[]
      : [];

type Child<T, Key> = NonNullable<T>[Key & keyof NonNullable<T>];

/**
 * The type of a path parameter. Only the path that was written is checked, which is cheap, works on
 * recursive types, and makes the compiler name the wrong key and list the right ones.
 */
export type CheckedPath<T, Path extends readonly PropertyKey[], How extends Access> = [
  Path,
] extends [Readonly<Corrected<T, Path, How>>]
  ? Path
  : Readonly<Corrected<T, Path, How>>;

/**
 * The keys that may stand at each place of `Path`. Unlike {@link CheckedPath} it asks nothing about
 * `T`, so it also works where `T` is the caller's type parameter.
 */
export type KeysAlong<T, Path> = Path extends readonly [infer Key, ...infer Rest]
  ? [keyof T, ...KeysAlong<Child<T, Key>, Rest>]
  : [];
