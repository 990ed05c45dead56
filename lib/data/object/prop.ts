import { type Operation, toStep } from "../../internal/operation.js";
import { checkFirstKey, checkKey, checkPath, isKey, readKey, readPath } from "./access.js";
import type { CheckedPath, KeysAlong, ValueAt, ValueAtPath } from "./path-types.js";
import type { KeyOf } from "./types.js";

type Container = object | null | undefined;

/**
 * A step for any data with `Key`. `Unset` is never inferred, so the second branch is never taken: it
 * lets the compiler infer `Context`, the data that a pipe will pass, and report a misspelt key.
 */
type KeyReader<Key extends PropertyKey, Context, Unset> = unknown extends Unset
  ? <T extends { readonly [K in Key]?: unknown }>(data: T) => T[Key]
  : (data: Context) => never;

type LongPath = readonly [PropertyKey, PropertyKey, ...PropertyKey[]];

/** With no path written, this must stay one tuple, or a misspelt single key gets a poor error. */
type Keys<T, Path extends LongPath> =
  CheckedPath<T, Path, "read"> | (LongPath extends Path ? never : Path & KeysAlong<T, Path>);

const oneKey: Operation = { name: "prop", check: checkFirstKey, run: readKey };
const manyKeys: Operation = { name: "prop", check: checkPath, run: readPath };

/** `prop` with several keys. Kept apart, so that a call with one key makes no array of arguments. */
function propAlong(...args: unknown[]): unknown {
  let value = args[0];
  if (isKey(value)) return toStep(manyKeys, args);
  for (let i = 1; i < args.length; i++) {
    checkKey("prop", args[i]);
    value = readKey(value, args[i] as PropertyKey);
  }
  return value;
}

/**
 * Reads a property, or a nested property if you give several keys. As with `?.`, a missing value
 * along the path gives `undefined`. A key that is only inherited from `Object.prototype`, such as
 * `constructor`, also gives `undefined`.
 *
 * If the first argument is a key, the call is data last. A string can therefore be the data only in
 * a pipe.
 *
 * @returns The value under the key, or `undefined`.
 * @throws TypeError if a key is not a string, number or symbol.
 * @example
 * ```ts
 * const order = { id: 7, lines: [{ sku: "tea" }] };
 * prop(order, "lines", 0, "sku"); // => "tea"
 * prop(order, "lines", 1, "sku"); // => undefined
 * map([order], prop("id")); // => [7]
 * ```
 */
export function prop<T extends Container, Key extends keyof T | KeyOf<T>>(
  data: T,
  key: Key,
): ValueAt<T, Key>;
export function prop<T extends Container, const Path extends LongPath>(
  data: T,
  ...path: Keys<T, Path>
): ValueAtPath<T, Path>;
export function prop<T extends Container, Key extends keyof T | KeyOf<T>>(
  key: Key,
): (data: T) => ValueAt<T, Key>;
export function prop<T, const Path extends LongPath>(
  ...path: Keys<T, Path>
): (data: T) => ValueAtPath<T, Path>;
export function prop<Key extends PropertyKey, Context = unknown, Unset = unknown>(
  key: unknown extends Context ? Key : Key & keyof Context,
): KeyReader<Key, Context, Unset>;
export function prop(...args: unknown[]): unknown {
  if (args.length < 2) return toStep(oneKey, args[0]);
  if (args.length > 2 || isKey(args[0])) return propAlong(...args);
  checkKey("prop", args[1]);
  return readKey(args[0], args[1] as PropertyKey);
}
