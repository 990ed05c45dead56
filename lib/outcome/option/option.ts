/**
 * An Option that holds a value.
 *
 * @example
 * ```ts
 * const price: Option.Some<number> = Option.some(4);
 * ```
 */
export interface Some<T> {
  readonly some: true;
  readonly value: T;
}

/**
 * An Option that holds nothing.
 *
 * @example
 * ```ts
 * const missing: Option.None = Option.none();
 * ```
 */
export interface None {
  readonly some: false;
}

/**
 * A value that may be missing. It is plain data, and its `some` field tells whether there is a
 * value. Unlike `T | undefined`, it can hold an `undefined`.
 *
 * @example
 * ```ts
 * const discount: Option<number> = Option.some(0.1);
 * ```
 */
export type Option<T> = Some<T> | None;

/**
 * The value type of an Option, or of a union of them.
 *
 * @example
 * ```ts
 * const price: Option.ValueOf<Option<number>> = 4;
 * ```
 */
export type ValueOf<O> = O extends Some<infer T> ? T : never;

/**
 * Makes an Option that holds `value`, even if that is `null` or `undefined`.
 *
 * @example
 * ```ts
 * Option.some(4); // => { some: true, value: 4 }
 * ```
 */
export function some<T>(value: T): Some<T> {
  return { some: true, value };
}

/**
 * Makes an Option that holds nothing.
 *
 * @example
 * ```ts
 * Option.none(); // => { some: false }
 * ```
 */
export function none(): None {
  return { some: false };
}
