/**
 * Builds and updates built-in Maps without mutating them. Each change returns a new Map. Keys are
 * compared as a Map compares them. Functions work data first and data last.
 *
 * @example
 * ```ts
 * pipe(
 *   Maps.from({ tea: 4, jam: 6 }),
 *   Maps.filter((price) => price > 5),
 * ); // => new Map([["jam", 6]])
 * ```
 */
export * as Maps from "./index.js";
