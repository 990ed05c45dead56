import type { NonEmpty as Type } from "./non-empty.js";

/**
 * Works with arrays that have at least one item. After one check, you can read the first or last
 * item, or reduce the array, without further checks.
 *
 * @example
 * ```ts
 * pipe(NonEmpty.from([4, 6]), Option.map(NonEmpty.last)); // => Option.some(6)
 * ```
 */
export * as NonEmpty from "./index.js";
export type NonEmpty<T> = Type<T>;
