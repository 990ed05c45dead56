import { fail } from "../../internal/check.js";
import { checkIterable, toArray } from "../../internal/iterable.js";
import { stepOf } from "../../internal/operation.js";
import { none, type Option, some } from "./option.js";

function checkWholeIndex(index: unknown): asserts index is number {
  if (!Number.isInteger(index)) fail("Option.at", "index", "a whole number", index);
}

/**
 * Returns the item at an index as an Option. A negative index counts from the end. With any other
 * index, an iterator is read only as far as that item.
 *
 * @throws TypeError if `index` is not a whole number.
 * @example
 * ```ts
 * Option.at(["tea", "jam"], -1); // => Option.some("jam")
 * pipe(["tea", "jam"], Option.at(2)); // => Option.none()
 * ```
 */
export function at<T>(items: Iterable<T>, index: number): Option<T>;
export function at(index: number): <T>(items: Iterable<T>) => Option<T>;
export function at(items: unknown, index?: unknown): unknown {
  if (arguments.length < 2) {
    checkWholeIndex(items);
    return stepOf(at, items);
  }
  checkWholeIndex(index);
  if (index < 0 || Array.isArray(items)) {
    const all = toArray("Option.at", items as Iterable<unknown>);
    return index >= -all.length && index < all.length ? some(all.at(index)) : none();
  }
  let position = 0;
  for (const item of checkIterable("Option.at", items as Iterable<unknown>)) {
    if (position++ === index) return some(item);
  }
  return none();
}
