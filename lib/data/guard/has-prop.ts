import { type Operation, toStep } from "../../internal/operation.js";
import type { Simplify } from "../../internal/types.js";
import { checkFirstKey, checkKey, present } from "../object/access.js";
import type { KeyOf, Single, WithKeys } from "../object/types.js";
import type { Passed } from "./types.js";

/** The members of `T` that can have `Key`, with it required. */
type Having<T, Key> = T extends unknown
  ? [Key & keyof T] extends [never]
    ? never
    : [Single<Key>] extends [never]
      ? Passed<T>
      : T extends WithKeys<Key & keyof T>
        ? T
        : T extends readonly unknown[]
          ? Passed<T>
          : Flattened<T & { [K in Key & keyof T]-?: Required<T>[K] }>
  : never;

/** A class with private members cannot be flattened. */
type Flattened<T> = Simplify<T> extends T ? Simplify<T> : T;

const has = (data: unknown, key: PropertyKey): boolean =>
  Object.hasOwn(present("hasProp", data), key);

const operation: Operation = {
  name: "hasProp",
  check: checkFirstKey,
  run: has,
};

/**
 * Checks whether an object has an own key, whatever its value is. Unlike `in`, it ignores inherited
 * keys such as `toString`. As a type guard, it makes an optional key required, and narrows a union
 * to the members that have the key.
 *
 * @throws TypeError if `data` is `null` or `undefined`, or `key` is not a string, number or symbol.
 * @example
 * ```ts
 * const users: { name: string; email?: string }[] = [{ name: "Ada", email: "a@b.c" }, { name: "Bo" }];
 * pipe(
 *   users,
 *   filter(hasProp("email")),
 *   map((user) => user.email.length),
 * ); // => [5]
 * ```
 */
export function hasProp<T extends object, Key extends keyof T | KeyOf<T>>(
  data: T,
  key: Key,
): data is Extract<Having<T, Key>, T>;
export function hasProp<T extends object, Key extends keyof T | KeyOf<T>>(
  key: Key,
): (data: T) => data is Extract<Having<T, Key>, T>;
export function hasProp<Key extends PropertyKey>(
  key: Key,
): <T extends { readonly [K in Key]?: unknown }>(data: T) => data is Extract<Having<T, Key>, T>;
export function hasProp(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  checkKey("hasProp", b);
  return has(a, b as PropertyKey);
}
