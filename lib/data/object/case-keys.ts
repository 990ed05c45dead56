import { fail } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { isPlain } from "../../internal/realm.js";
import { setOwn } from "../../internal/set-own.js";
import { toCamelCase } from "../string/capitalized-case.js";
import { toSnakeCase } from "../string/delimited-case.js";
import type { CamelCased, Delimited } from "../string/identifier-types.js";
import { copySymbols, isOwn } from "./access.js";
import type { Opaque } from "./merged.js";
import type { Dictionary } from "./types.js";

type Cased<Key, Case> = Key extends string
  ? Case extends "camel"
    ? CamelCased<Key, true>
    : Delimited<Key, "_">
  : Key;

/** What is not plain, as far as a type can tell: also a URL, a `File`, a `Response` and an error. */
type Kept = Opaque | { toJSON(): unknown } | { arrayBuffer(): unknown };

type CasedKeys<T, Case> = T extends readonly unknown[]
  ? { [K in keyof T]: CasedKeys<T[K], Case> }
  : T extends Kept | string | number | bigint | boolean
    ? T
    : T extends object
      ? [T, "stack"] extends [Error, keyof T]
        ? T
        : { [K in keyof T as Cased<K, Case>]: CasedKeys<T[K], Case> }
      : T;

function convertKeys(name: string, data: unknown, convert: (key: string) => string): unknown {
  if (!Array.isArray(data) && !isPlain(data))
    fail(name, "data", "a plain object or an array", data);
  // The rows of a list have the same keys, so each is converted once.
  const converted = new Map<string, string>();
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (!Array.isArray(value) && !isPlain(value)) return value;
    let copy = copies.get(value);
    if (!copy) {
      copy = Array.isArray(value) ? [] : {};
      copies.set(value, copy);
    }
    return copy;
  };

  const root = copyOf(data);
  // The loop also visits the copies that it adds, so no depth overflows the stack.
  for (const [source, copy] of copies) {
    if (Array.isArray(copy)) {
      for (const item of source as unknown[]) copy.push(copyOf(item));
      continue;
    }
    for (const key in source) {
      if (!isOwn(source, key)) continue;
      let newKey = converted.get(key);
      if (newKey === undefined) {
        newKey = convert(key);
        converted.set(key, newKey);
      }
      if (Object.hasOwn(copy, newKey))
        fail(name, "each key", `the only one that becomes ${JSON.stringify(newKey)}`, key);
      setOwn(copy, newKey, copyOf((source as Dictionary)[key]));
    }
    copySymbols(source as Dictionary, copy as Dictionary);
  }
  return root;
}

const camel: Operation = {
  name: "toCamelCaseKeys",
  run: (data) => convertKeys("toCamelCaseKeys", data, toCamelCase),
};

const snake: Operation = {
  name: "toSnakeCaseKeys",
  run: (data) => convertKeys("toSnakeCaseKeys", data, toSnakeCase),
};

/**
 * Copies nested data, and converts every key with {@link toCamelCase}. The type of the result has
 * the new keys.
 *
 * It goes into plain objects and arrays, at any depth. Any other value, such as a Date, is shared as
 * it is. So is an instance of your own class, although its type shows converted keys.
 *
 * @returns A copy of the data with the converted keys.
 * @throws TypeError if `data` is not a plain object or an array, or two keys of one object would
 * become the same key.
 * @example
 * ```ts
 * toCamelCaseKeys({ order_id: 7, line_items: [{ unit_price: 4 }] });
 * // => { orderId: 7, lineItems: [{ unitPrice: 4 }] }
 * ```
 */
export function toCamelCaseKeys<T extends object>(data: T): CasedKeys<T, "camel">;
export function toCamelCaseKeys(): <T extends object>(data: T) => CasedKeys<T, "camel">;
export function toCamelCaseKeys(data?: unknown): unknown {
  return arguments.length < 1 ? toStep(camel) : camel.run(data);
}

/**
 * Copies nested data, and converts every key with {@link toSnakeCase}. In all else it is like
 * {@link toCamelCaseKeys}.
 *
 * @returns A copy of the data with the converted keys.
 * @throws TypeError if `data` is not a plain object or an array, or two keys of one object would
 * become the same key.
 * @example
 * ```ts
 * toSnakeCaseKeys({ orderId: 7, lineItems: [{ unitPrice: 4 }] });
 * // => { order_id: 7, line_items: [{ unit_price: 4 }] }
 * ```
 */
export function toSnakeCaseKeys<T extends object>(data: T): CasedKeys<T, "snake">;
export function toSnakeCaseKeys(): <T extends object>(data: T) => CasedKeys<T, "snake">;
export function toSnakeCaseKeys(data?: unknown): unknown {
  return arguments.length < 1 ? toStep(snake) : snake.run(data);
}
