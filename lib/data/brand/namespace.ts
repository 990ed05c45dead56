import type { Brand as Type } from "./brand.js";

/**
 * Makes nominal types, so that similar values cannot be mixed up. For example, a user id and an
 * order id are both strings at run time, but the compiler keeps them apart.
 *
 * @example
 * ```ts
 * const toCount = Brand.checked("Count", (n: number) => Number.isInteger(n), "not whole");
 * toCount(2.5); // => { ok: false, error: "not whole" }
 * ```
 */
export * as Brand from "./index.js";
export type Brand<T, Name extends string> = Type<T, Name>;
