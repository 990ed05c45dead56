/**
 * Builds and updates built-in Sets without mutating them. Each change returns a new Set. Any
 * iterable is read as the set of its items. Functions work data first and data last.
 *
 * @example
 * ```ts
 * pipe(new Set(["gift"]), Sets.union(["fragile"]), Sets.remove("gift")); // => new Set(["fragile"])
 * ```
 */
export * as Sets from "./index.js";
