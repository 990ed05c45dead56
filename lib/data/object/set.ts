import { type CheckedOperation, type Operation, toStep } from "../../internal/operation.js";
import { setOwn } from "../../internal/set-own.js";
import type { Simplify } from "../../internal/types.js";
import { assign, checkFirstKey, checkKey, checkKeyed, withKey } from "./access.js";
import type { Merged } from "./merged.js";
import type { Loose, Single, SureKeys } from "./types.js";

/** `T` with `Value` under `Key`. A key that is one of several may or may not have been written. */
type WithProp<T, Key extends PropertyKey, Value> = Merged<
  T,
  [Single<Key>] extends [never]
    ? Simplify<Loose<Record<Key, Value>> & { [K in keyof T as K & Key]?: Value }>
    : Record<Key, Value>
>;

/** Still a `T`, also in generic code, in which an optional `Key` has become required. */
type Updated<T, Key extends keyof T, Value> = [Single<Key>] extends [never]
  ? T
  : [Key, T[Key]] extends [SureKeys<T, Key>, Fitting<Required<T>[Key], Value>]
    ? T
    : WithProp<T, Key, Fitting<Required<T>[Key], Value>> extends infer Filled extends T
      ? Filled
      : T;

/** The members of `Slot` that are of the kind of `Value`: text rules out `null`, but no other text. */
type Fitting<Slot, Value> = Slot extends unknown
  ? [Value & Widened<Slot>] extends [never]
    ? never
    : Slot
  : never;

type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T;

function replace(data: object, key: PropertyKey, value: unknown): object {
  checkKeyed("set", "data", data);
  return withKey(data, key, value);
}

function add(data: object, key: PropertyKey, value: unknown): object {
  checkKeyed("addProp", "data", data);
  const copy = assign({}, data);
  setOwn(copy, key, value);
  return copy;
}

const setting: Operation = { name: "set", check: checkFirstKey, run: replace };
const adding: CheckedOperation = { name: "addProp", check: checkFirstKey, run: add };

/**
 * Copies an object with a new value for one of its keys. A misspelt key or a value of another type
 * is a compile error.
 *
 * To compute the value from the old one, use {@link evolve}. To add a key or change its type, use
 * {@link addProp}. To set a nested value, use {@link setPath}.
 *
 * @returns A new object. The original is not changed.
 * @throws TypeError if `data` is not an object or `key` is not a string, number or symbol.
 * @example
 * ```ts
 * const order = { id: 7, paid: false };
 * set(order, "paid", true); // => { id: 7, paid: true }
 * pipe(order, set("id", 8)); // => { id: 8, paid: false }
 * ```
 */
export function set<T, Key extends keyof T, Value extends Required<T>[Key]>(
  key: Key,
  value: Value,
): (data: T) => Updated<T, Key, Value>;
export function set<T, Key extends keyof T, Value extends Required<T>[Key] = Required<T>[Key]>(
  data: T,
  key: Key,
  value: Value,
): Updated<T, Key, Value>;
export function set(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return toStep(setting, a, b);
  checkKey("set", b);
  return replace(a as object, b as PropertyKey, c);
}

/**
 * Returns a copy of an object with a key added. If the key already exists, its value is replaced
 * and may have a different type. To have the key checked against the object's type, use
 * {@link set}.
 *
 * @returns A new object. The original is not changed.
 * @throws TypeError if `data` is not an object or `key` is not a string, number or symbol.
 * @example
 * ```ts
 * addProp({ id: 7 }, "currency", "EUR"); // => { id: 7, currency: "EUR" }
 * map([{ id: 7 }], addProp("paid", false)); // => [{ id: 7, paid: false }]
 * ```
 */
export function addProp<T, Key extends PropertyKey, Value>(
  data: T,
  key: Key,
  value: Value,
): WithProp<T, Key, Value>;
export function addProp<T, Key extends PropertyKey, Value>(
  key: Key,
  value: Value,
): (data: T) => WithProp<T, Key, Value>;
export function addProp(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return toStep(adding, a, b);
  adding.check("addProp", b);
  return adding.run(a, b, c);
}
