import type { Result as Type } from "./result.js";

/**
 * Makes and combines Results, which represent failures as typed values. Operators work data first
 * and data last. An exception from a callback is treated as a bug, and reaches the caller
 * unchanged.
 *
 * @example
 * ```ts
 * pipe(
 *   Result.try(() => new URL("https://example.com/tea")),
 *   Result.map((url) => url.pathname),
 *   Result.getOrElse("/"),
 * ); // => "/tea"
 * ```
 */
export * as Result from "./index.js";
export type Result<T, E> = Type<T, E>;
