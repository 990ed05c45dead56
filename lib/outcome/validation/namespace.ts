import type { Validation as Type } from "./validation.js";

/**
 * Checks input and reports every problem, instead of stopping at the first one. A Validation is a
 * Result, so {@link Result.map} and the other operators work on it.
 *
 * @example
 * ```ts
 * Validation.struct({
 *   name: Validation.check("", [[(name) => name.length > 0, "required"]]),
 *   age: Validation.check(36, [[(age) => age >= 18, "too young"]]),
 * }); // => { ok: false, error: [{ path: ["name"], message: "required" }] }
 * ```
 */
export * as Validation from "./index.js";
export type Validation<T, E> = Type<T, E>;
