import { checkIterable } from "../../internal/iterable.js";

/**
 * Makes a new Set from any iterable. It is `new Set(items)` as a step.
 *
 * @example
 * ```ts
 * pipe(["gift", "gift", "fragile"], Sets.from); // => new Set(["gift", "fragile"])
 * ```
 */
export function from<T>(items: Iterable<T>): Set<T> {
  return new Set(checkIterable("Sets.from", items));
}
