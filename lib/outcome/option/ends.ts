import { checkIterable, toArray } from "../../internal/iterable.js";
import { none, type Option, some } from "./option.js";

/**
 * Returns the first item as an Option. It reads only that item, and then closes the iterator.
 *
 * @example
 * ```ts
 * Option.head(["tea", "jam"]); // => Option.some("tea")
 * Option.head([]); // => Option.none()
 * ```
 */
export function head<T>(items: Iterable<T>): Option<T> {
  for (const item of checkIterable("Option.head", items)) return some(item);
  return none();
}

/**
 * Returns the last item as an Option.
 *
 * @example
 * ```ts
 * Option.last(["tea", "jam"]); // => Option.some("jam")
 * ```
 */
export function last<T>(items: Iterable<T>): Option<T> {
  const all = toArray("Option.last", items);
  return all.length > 0 ? some(all[all.length - 1] as T) : none();
}

/**
 * Returns all items except the first, or `None` if there are no items.
 *
 * @example
 * ```ts
 * Option.tail(["tea", "jam"]); // => Option.some(["jam"])
 * Option.tail([]); // => Option.none()
 * ```
 */
export function tail<T>(items: Iterable<T>): Option<T[]> {
  const all = toArray("Option.tail", items);
  return all.length > 0 ? some(all.slice(1)) : none();
}

/**
 * Returns all items except the last, or `None` if there are no items.
 *
 * @example
 * ```ts
 * Option.init(["tea", "jam"]); // => Option.some(["tea"])
 * Option.init([]); // => Option.none()
 * ```
 */
export function init<T>(items: Iterable<T>): Option<T[]> {
  const all = toArray("Option.init", items);
  return all.length > 0 ? some(all.slice(0, -1)) : none();
}
