import { fail } from "../../internal/check.js";
import { toArray } from "../../internal/iterable.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { setOwn } from "../../internal/set-own.js";
import type { ItemOf } from "../../internal/types.js";
import { checkKey, checkKeyed, copySymbols, isBuiltIn, isOwn } from "./access.js";
import type { Dictionary, Fresh, KeyList, Loose, Named, SureItems, SureKeys } from "./types.js";

type Picked<T, Keys> = T extends unknown
  ? Keys extends unknown
    ? PickSome<T, ItemOf<Keys> & keyof T, SureKeys<T, SureItems<Keys>> & keyof T>
    : never
  : never;

type PickSome<T, All extends keyof T, Sure extends keyof T> = Fresh<
  Pick<T, Sure> & Loose<Pick<T, Exclude<All, Sure>>>
>;

type Omitted<T, Keys> = T extends unknown
  ? Keys extends unknown
    ? OmitSome<T, Named<ItemOf<Keys>>, SureItems<Keys> & PropertyKey>
    : never
  : never;

type OmitSome<T, All, Sure extends PropertyKey> = Fresh<
  { [K in keyof T as Exclude<K, All>]: T[K] } & {
    [K in keyof T as Extract<K, Exclude<All, Sure>>]?: T[K];
  } & {
    // An index signature would otherwise bring the omitted key back.
    [K in Extract<Sure, Exclude<keyof T, Named<keyof T>>>]: never;
  }
>;

/** Reads the keys once, so that a step made from a generator can run again. */
function keyList(name: string, keys: unknown): readonly PropertyKey[] {
  if (typeof keys === "string") fail(name, "keys", "a list of keys", keys);
  const list = toArray(name, keys as Iterable<PropertyKey>, "keys");
  for (let i = 0; i < list.length; i++) checkKey(name, list[i], "each key");
  return list;
}

function pickKeys(data: Dictionary, keys: readonly PropertyKey[]): object {
  checkKeyed("pick", "data", data);
  const picked = {};
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i]!;
    const value = data[key];
    if (value === undefined ? key in data : !isBuiltIn(data, key, value)) {
      setOwn(picked, key, value);
    }
  }
  return picked;
}

// Up to this many keys, searching the list is faster than building a Set.
const FEW_KEYS = 12;

function isIndex(key: PropertyKey): key is number {
  return typeof key === "number";
}

/** `keys.includes(key)`, which for a few keys costs more than the search. */
function isListed(keys: readonly PropertyKey[], key: string): boolean {
  for (let i = 0; i < keys.length; i++) if (keys[i] === key) return true;
  return false;
}

function omitKeys(data: Dictionary, keys: readonly PropertyKey[]): object {
  checkKeyed("omit", "data", data);
  const list = keys.some(isIndex) ? keys.map((key) => (isIndex(key) ? `${key}` : key)) : keys;
  const lookup = list.length > FEW_KEYS ? new Set(list) : undefined;
  const kept: Dictionary = {};
  for (const key in data) {
    if (!isOwn(data, key)) continue;
    if (!(lookup ? lookup.has(key) : isListed(list, key))) setOwn(kept, key, data[key]);
  }
  copySymbols(data, kept);
  for (const key of list) if (typeof key === "symbol") delete kept[key];
  return kept;
}

const picking: Operation = { name: "pick", run: pickKeys };
const omitting: Operation = { name: "omit", run: omitKeys };

/**
 * Makes an object with only the given keys. Keys that `data` does not have are left out. It can
 * pick the getters and methods of a class. It does not pick what every object inherits, such as
 * `toString`.
 *
 * @param keys - An array or any other iterable. Keys that it only may hold are optional in the result.
 * @returns A new object. The original is not changed.
 * @throws TypeError if `data` is not an object or `keys` is not a list of keys.
 * @example
 * ```ts
 * const user = { id: 7, name: "Ada", passwordHash: "9f2c" };
 * pick(user, ["id", "name"]); // => { id: 7, name: "Ada" }
 * map([user], pick(["name"])); // => [{ name: "Ada" }]
 * ```
 */
export function pick<T extends object, const Keys extends KeyList<T>>(
  keys: Keys,
): (data: T) => Picked<T, Keys>;
export function pick<T extends object, const Keys extends KeyList<T>>(
  data: T,
  keys: Keys,
): Picked<T, Keys>;
export function pick(a: unknown, b?: unknown): unknown {
  return arguments.length < 2
    ? toStep(picking, keyList("pick", a))
    : pickKeys(a as Dictionary, keyList("pick", b));
}

/**
 * Copies an object without the given keys.
 *
 * @param keys - An array or any other iterable. Keys that it only may hold are optional in the result.
 * @returns A new object. The original is not changed.
 * @throws TypeError if `data` is not an object or `keys` is not a list of keys.
 * @example
 * ```ts
 * const user = { id: 7, name: "Ada", passwordHash: "9f2c" };
 * omit(user, ["passwordHash"]); // => { id: 7, name: "Ada" }
 * pipe(user, omit(["id", "passwordHash"])); // => { name: "Ada" }
 * ```
 */
export function omit<T, const Keys extends KeyList<T>>(keys: Keys): (data: T) => Omitted<T, Keys>;
export function omit<T, const Keys extends KeyList<T>>(data: T, keys: Keys): Omitted<T, Keys>;
export function omit(a: unknown, b?: unknown): unknown {
  return arguments.length < 2
    ? toStep(omitting, keyList("omit", a))
    : omitKeys(a as Dictionary, keyList("omit", b));
}
