import { checkIterable } from "../../internal/iterable.js";
import { checkCallback } from "../../internal/operation.js";

/** A new array of the items, which the caller may change. */
export function copyOf<T>(name: string, data: Iterable<T>): T[] {
  return [...checkIterable(name, data)];
}

/** An array as it is, or the first `count` items of any other source, which is then closed. */
export function readUpTo<T>(name: string, data: Iterable<T>, count: number): readonly T[] {
  return Array.isArray(data) ? data : pull(checkIterable(name, data), count);
}

// Apart from its caller, because `for…of` makes a function too large for the engine to inline.
function pull<T>(source: Iterable<T>, count: number): T[] {
  const items: T[] = [];
  if (count > 0) {
    for (const item of source) {
      items.push(item);
      if (items.length >= count) break;
    }
  } else {
    source[Symbol.iterator]().return?.();
  }
  return items;
}

/** The `check` of an operation whose first argument after the data is a second collection. */
export function checkOtherItems(name: string, other: Iterable<unknown>): void {
  checkIterable(name, other, "other");
}

/** As {@link checkOtherItems}, with a callback after the collection. */
export function checkOtherAndCallback(
  name: string,
  other: Iterable<unknown>,
  callback: unknown,
): void {
  checkOtherItems(name, other);
  checkCallback(name, callback);
}
