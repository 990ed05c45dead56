/**
 * The outcome of work that can succeed with warnings. It holds a value, an error, or both. It is
 * plain data, and its `status` field tells which case it is.
 *
 * @example
 * ```ts
 * const imported: These<number, string[]> = These.both(98, ["row 7 has no price"]);
 * ```
 */
export type These<T, E> =
  | { readonly status: "ok"; readonly value: T }
  | { readonly status: "err"; readonly error: E }
  | { readonly status: "both"; readonly value: T; readonly error: E };

/**
 * The value type of a These, or of a union of them.
 *
 * @example
 * ```ts
 * const price: These.ValueOf<These<number, string>> = 4;
 * ```
 */
export type ValueOf<R> = R extends { readonly value: infer T } ? T : never;

/**
 * The error type of a These, or of a union of them.
 *
 * @example
 * ```ts
 * const reason: These.ErrorOf<These<number, string>> = "offline";
 * ```
 */
export type ErrorOf<R> = R extends { readonly error: infer E } ? E : never;

/**
 * Makes a These with only a value.
 *
 * @example
 * ```ts
 * These.ok(4); // => { status: "ok", value: 4 }
 * ```
 */
export function ok<T>(value: T): These<T, never> {
  return { status: "ok", value };
}

/**
 * Makes a These with only an error.
 *
 * @example
 * ```ts
 * These.err("no file"); // => { status: "err", error: "no file" }
 * ```
 */
export function err<E>(error: E): These<never, E> {
  return { status: "err", error };
}

/**
 * Makes a These with a value and an error.
 *
 * @example
 * ```ts
 * These.both(4, "rounded"); // => { status: "both", value: 4, error: "rounded" }
 * ```
 */
export function both<T, E>(value: T, error: E): These<T, E> {
  return { status: "both", value, error };
}
