import { checkIterable, toArray } from "../../internal/iterable.js";
import { none, type Option, some } from "./option.js";

/**
 * The first item, if there is one. It reads only that, and closes the iterator.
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
 * The last item, if there is one.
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
 * The items after the first, or nothing if there is no first.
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
 * The items before the last, or nothing if there is no last.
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
