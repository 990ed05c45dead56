import { fail } from "../../internal/check.js";
import { checkPath, readKey, readPath, withChild } from "../object/access.js";
import type { CheckedPath, SlotAtPath, ValueAtPath } from "../object/path-types.js";
import type { Lens, UnknownLens } from "./lens.js";

type Keys = readonly PropertyKey[];

function hasPlaceFor(parent: unknown, key: PropertyKey): parent is object {
  if (typeof parent !== "object" || parent === null) return false;
  return !Array.isArray(parent) || Object.hasOwn(parent, key);
}

function withChildOfSameClass(parent: object, key: PropertyKey, value: unknown): object {
  const copy = withChild(parent, key, value);
  if (Array.isArray(parent)) return copy;
  const prototype = Object.getPrototypeOf(parent);
  return prototype === Object.prototype ? copy : Object.setPrototypeOf(copy, prototype);
}

function write(whole: unknown, keys: Keys, part: unknown): unknown {
  const parents: object[] = new Array(keys.length);
  let current = whole;
  for (let i = 0; i < keys.length; i++) {
    if (!hasPlaceFor(current, keys[i]!)) return whole;
    parents[i] = current;
    current = readKey(current, keys[i]!);
  }
  if (Object.is(current, part)) return whole;
  for (let i = keys.length - 1; i >= 0; i--) {
    part = withChildOfSameClass(parents[i]!, keys[i]!, part);
  }
  return part;
}

/** The usual lengths are spelt out, which saves the loop over the keys. */
function readerOf(keys: Keys): UnknownLens["get"] {
  const [first, second] = keys;
  if (keys.length === 1) return (whole) => readKey(whole, first!);
  if (keys.length === 2) return (whole) => readKey(readKey(whole, first!), second!);
  return (whole) => readPath(whole, keys);
}

function lensAlong(...keys: PropertyKey[]): UnknownLens {
  checkPath("Lens.path", keys);
  return { get: readerOf(keys), set: (whole, part) => write(whole, keys, part) };
}

/**
 * Makes a lens from a path of keys and array indices. It takes two calls. You give the type of the
 * whole object in the first call, and the compiler infers and checks the keys in the second.
 *
 * The path may lead through optional keys, `null` and indices that are out of range. If part of the
 * path is missing, reading gives `undefined` and writing changes nothing. If only the last key of
 * an object is missing, writing adds it. A copied class instance keeps its prototype, but not its
 * `#private` fields.
 *
 * @throws TypeError if a key is not a string, number or symbol, or is given to the first call.
 * @example
 * ```ts
 * type Order = { lines: { count: number }[] };
 * const firstCount = Lens.path<Order>()("lines", 0, "count");
 *
 * Lens.set({ lines: [{ count: 1 }] }, firstCount, 3); // => { lines: [{ count: 3 }] }
 * Lens.get({ lines: [] }, firstCount); // => undefined
 * ```
 */
export function path<Whole>(): <const Path extends readonly PropertyKey[]>(
  ...keys: CheckedPath<Whole, Path, "writeIfPresent">
) => Lens<
  Whole,
  SlotAtPath<Whole, Path>,
  undefined extends ValueAtPath<Whole, Path> ? undefined : never
>;
export function path(misplaced?: unknown): unknown {
  if (arguments.length > 0) {
    fail("Lens.path", "keys", "in a second call, as in Lens.path<T>()(key)", misplaced);
  }
  return lensAlong;
}
