/**
 * A Result that holds a value.
 *
 * @example
 * ```ts
 * const price: Result.Ok<number> = Result.ok(4);
 * price.value; // => 4
 * ```
 */
export interface Ok<T> {
  readonly ok: true;
  readonly value: T;
}

/**
 * A Result that holds an error.
 *
 * @example
 * ```ts
 * const refusal: Result.Err<string> = Result.err("sold out");
 * refusal.error; // => "sold out"
 * ```
 */
export interface Err<E> {
  readonly ok: false;
  readonly error: E;
}

/**
 * A value, or a failure that the caller should handle. It is plain data, and its `ok` field tells
 * whether it is a success.
 *
 * @example
 * ```ts
 * const parsePort = (text: string): Result<number, string> =>
 *   /^\d+$/.test(text) ? Result.ok(Number(text)) : Result.err(`not a port: ${text}`);
 * parsePort("80"); // => { ok: true, value: 80 }
 * ```
 */
export type Result<T, E> = Ok<T> | Err<E>;

/**
 * The value type of a Result, or of a union of them.
 *
 * @example
 * ```ts
 * const price: Result.ValueOf<Result<number, string>> = 4;
 * ```
 */
export type ValueOf<R> = R extends Ok<infer T> ? T : never;

/**
 * The error type of a Result, or of a union of them.
 *
 * @example
 * ```ts
 * const reason: Result.ErrorOf<Result<number, string>> = "sold out";
 * ```
 */
export type ErrorOf<R> = R extends Err<infer E> ? E : never;

/**
 * Makes a successful Result.
 *
 * @example
 * ```ts
 * Result.ok(4); // => { ok: true, value: 4 }
 * ```
 */
export function ok(): Ok<undefined>;
export function ok<T>(value: T): Ok<T>;
export function ok(value?: unknown): Ok<unknown> {
  return { ok: true, value };
}

/**
 * Makes a failed Result.
 *
 * @example
 * ```ts
 * Result.err("sold out"); // => { ok: false, error: "sold out" }
 * ```
 */
export function err<const E>(error: E): Err<E> {
  return { ok: false, error };
}
