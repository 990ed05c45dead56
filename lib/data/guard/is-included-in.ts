import { checkIterable } from "../../internal/iterable.js";
import { type Operation, toStep } from "../../internal/operation.js";
import type { ItemOf } from "../../internal/types.js";
import type { SureItems } from "../object/types.js";
import { sameValue } from "./parts.js";

/**
 * A failed test rules the items' type out, which is only true if the list surely holds every value of
 * that type, or if the data's type has no member to rule out.
 */
type IfConclusive<T, Items> = [ItemOf<Items>] extends [SureItems<Items>]
  ? Items
  : [Extract<T, ItemOf<Items>>] extends [never]
    ? Items
    : never;

const operation: Operation = {
  name: "isIncludedIn",
  run: (data: unknown, items: Set<unknown>): boolean => items.has(data),
};

/**
 * Checks whether a value is one of the items, by {@link isStrictEqual}. A list written `as const`
 * narrows the value's type.
 *
 * @param items - An array or any other iterable. Data last, it is read once into a Set, so that each
 * test takes constant time and later changes to the list are not seen.
 * @throws TypeError if `items` is not iterable.
 * @example
 * ```ts
 * isIncludedIn("HEAD", ["GET", "HEAD"]); // => true
 * filter([200, 429, 503], isIncludedIn([429, 502, 503])); // => [429, 503]
 * ```
 */
export function isIncludedIn<T, Items extends Iterable<T>>(
  data: T,
  items: IfConclusive<T, Items>,
): data is Extract<ItemOf<Items>, T>;
export function isIncludedIn<T>(data: T, items: Iterable<T>): boolean;
export function isIncludedIn<T, Items extends Iterable<T>>(
  items: IfConclusive<unknown extends T ? ItemOf<Items> : T, Items>,
): (data: T) => data is Extract<ItemOf<Items>, T>;
export function isIncludedIn<T, Item extends T>(items: Iterable<Item>): (data: T) => boolean;
export function isIncludedIn<T>(items: Iterable<T>): (data: T) => boolean;
export function isIncludedIn(data: unknown, items?: Iterable<unknown>): unknown {
  if (arguments.length < 2) {
    return toStep(operation, new Set(checkIterable("isIncludedIn", data as [], "items")));
  }
  if (Array.isArray(items)) return items.includes(data);
  if (items instanceof Set) return items.has(data);
  for (const item of checkIterable("isIncludedIn", items!, "items")) {
    if (sameValue(item, data)) return true;
  }
  return false;
}
