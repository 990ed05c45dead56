import { fail } from "../../internal/check.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import type { ItemOf, NonEmptyArray, Simplify } from "../../internal/types.js";
import { group } from "./grouping.js";
import type { Sifted } from "./narrowing.js";
import type { HasItem } from "./tuples.js";

type AnyKeyOf<Item> = Item extends unknown ? keyof Item : never;

/** Items in which `Prop`, where it is present, can be a key. */
type Groupable<Prop extends PropertyKey> = Iterable<
  (object & { readonly [P in Prop]?: PropertyKey | undefined }) | null | undefined
>;

type KeysAt<Item, Prop> = Item extends unknown
  ? Extract<Item[Prop & keyof Item], PropertyKey>
  : never;

/** The items that can have `Key` at `Prop`. */
type Member<Item, Prop extends PropertyKey, Key> =
  Item extends Record<Prop, Key>
    ? Item
    : [Key & KeysAt<Item, Prop>] extends [never]
      ? never
      : Item & Record<Prop, Key>;

/** The keys that a tuple surely has an item for. */
type SureKeys<T, Prop extends PropertyKey, Key> = T extends HasItem
  ? Key extends unknown
    ? Sifted<T, Member<ItemOf<T>, Prop, Key>> extends HasItem
      ? Key
      : never
    : never
  : never;

/** The items that can lack a value at `Prop`. */
type Keyless<Item, Prop extends PropertyKey> =
  Item extends Record<Prop, PropertyKey> ? never : Item;

type Groups<T, Prop extends PropertyKey, Rest = Keyless<ItemOf<T>, Prop>> = KeyedGroups<T, Prop> &
  ([Rest] extends [never] ? unknown : { undefined?: NonEmptyArray<Rest> });

type KeyedGroups<T, Prop extends PropertyKey, Key extends PropertyKey = KeysAt<ItemOf<T>, Prop>> =
  Record<never, never> extends Record<Key, unknown>
    ? { [K in Key]: NonEmptyArray<Member<ItemOf<T>, Prop, K>> }
    : Simplify<
        { [K in SureKeys<T, Prop, Key> & Key]: Sifted<T, Member<ItemOf<T>, Prop, K>> } & {
          [K in Exclude<Key, SureKeys<T, Prop, Key>>]?: NonEmptyArray<Member<ItemOf<T>, Prop, K>>;
        }
      >;

const operation: CheckedOperation = {
  name: "groupByProp",
  check(name, prop: unknown): void {
    if (typeof prop !== "string" && typeof prop !== "number" && typeof prop !== "symbol") {
      fail(name, "prop", "a property key", prop);
    }
  },
  run: (data: Iterable<unknown>, prop: PropertyKey): object =>
    group(
      "groupByProp",
      data,
      (item) => (item as Record<PropertyKey, unknown> | undefined)?.[prop] as PropertyKey,
    ),
};

/**
 * Groups items by the value of one property, like {@link groupBy}. For a discriminated union, the
 * type of each group is narrowed to its member. Items without the property go under
 * `"undefined"`.
 *
 * @param data - An array or any other iterable.
 * @returns An object with a non-empty array of items under each value of the property.
 * @throws TypeError if `data` is not iterable or `prop` is not a property key.
 * @example
 * ```ts
 * type Payment = { kind: "card"; last4: string } | { kind: "cash" };
 * const payments: Payment[] = [{ kind: "cash" }, { kind: "card", last4: "4242" }];
 * groupByProp(payments, "kind").card?.[0].last4; // => "4242"
 * ```
 */
export function groupByProp<
  T extends Iterable<unknown>,
  Prop extends keyof ItemOf<T> | AnyKeyOf<ItemOf<T>>,
>(data: T & Groupable<NoInfer<Prop>>, prop: Prop): Groups<T, Prop>;
export function groupByProp<
  T extends Iterable<unknown>,
  Prop extends keyof ItemOf<T> | AnyKeyOf<ItemOf<T>>,
>(prop: Prop): (data: T & Groupable<NoInfer<Prop>>) => Groups<T, Prop>;
export function groupByProp<Prop extends PropertyKey>(
  prop: Prop,
): <T extends Iterable<Record<Prop, PropertyKey | undefined>>>(data: T) => Groups<T, Prop>;
export function groupByProp(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("groupByProp", b);
  return operation.run(a, b);
}
