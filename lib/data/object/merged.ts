import type { Simplify } from "../../internal/types.js";
import type { Named, SureKeys } from "./types.js";

/** Objects that are not plain, as far as a type can tell. */
export type Opaque =
  | readonly unknown[]
  | ((...args: never) => unknown)
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | { readonly [Symbol.toStringTag]: string };

export type IsRecord<T> = [T] extends [never]
  ? false
  : [T] extends [object]
    ? [Extract<T, Opaque>] extends [never]
      ? true
      : false
    : false;

/** Whether `T` itself declares `Key`. An index signature does not declare the keys that it covers. */
type Declares<T, Key> = [Named<Key>] extends [never]
  ? Key extends keyof T
    ? true
    : false
  : Key extends keyof { [K in keyof T as Named<K>]: 0 }
    ? true
    : false;

/** The value under a key that `B` is sure to have. */
type Replaced<A, B, Deep> = Deep extends true
  ? IsRecord<NonNullable<A>> extends true
    ? B extends unknown
      ? IsRecord<B> extends true
        ? Merged<NonNullable<A>, B, true>
        : B
      : never
    : B
  : B;

/** The value under a key that `B` may have. */
type Either<A, B, Deep> = Deep extends true
  ? [IsRecord<A>, IsRecord<NonNullable<B>>] extends [true, true]
    ? Merged<A, Partial<NonNullable<B>>, true> | Extract<B, null | undefined>
    : A | B
  : A | B;

type FromFirst<A, B, Deep> = {
  [K in keyof A as Exclude<K, SureKeys<B, K>>]: Declares<B, K> extends true
    ? Either<Required<A>[K], Required<B>[K & keyof B], Deep>
    : A[K];
};

type FromSecond<A, B, Deep> = {
  [K in keyof B as K extends SureKeys<B, K>
    ? K
    : Declares<A, K> extends true
      ? never
      : K]: K extends keyof A ? Replaced<A[K], B[K], Deep> : B[K];
};

/** The type of `{ ...a, ...b }`, and with `Deep` of the same done to nested plain objects. */
export type Merged<A, B, Deep = false> = A extends unknown
  ? B extends unknown
    ? Simplify<FromFirst<Spread<A>, Spread<B>, Deep> & FromSecond<Spread<A>, Spread<B>, Deep>>
    : never
  : never;

type Spread<T> = [T] extends [object]
  ? unknown extends T
    ? Record<string, T>
    : T
  : Record<never, never>;
