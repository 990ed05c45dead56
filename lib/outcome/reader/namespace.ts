import type { Reader as Type } from "./reader.js";

/**
 * Combines functions that need the same dependencies, such as settings or a database. You pass the
 * dependencies once, at the end.
 *
 * @example
 * ```ts
 * pipe(
 *   Reader.ask<{ tax: number }>(),
 *   Reader.map(({ tax }) => 10 * (1 + tax)),
 *   Reader.run({ tax: 0.2 }),
 * ); // => 12
 * ```
 */
export * as Reader from "./index.js";
export type Reader<Needs, T> = Type<Needs, T>;
