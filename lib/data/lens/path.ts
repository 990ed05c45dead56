import { fail } from "../../internal/check.js";
import { checkPath, readKey, readPath } from "../object/access.js";
import type { CheckedPath, SlotAtPath, ValueAtPath } from "../object/path-types.js";
import { writePath } from "../object/write-path.js";
import type { Lens, UnknownLens } from "./lens.js";

type Keys = readonly PropertyKey[];

/** The usual lengths are spelt out, which saves the loop over the keys. */
function readerOf(keys: Keys): UnknownLens["get"] {
  const [first, second] = keys;
  if (keys.length === 1) return (whole) => readKey(whole, first!);
  if (keys.length === 2) return (whole) => readKey(readKey(whole, first!), second!);
  return (whole) => readPath(whole, keys);
}

function lensAlong(...keys: PropertyKey[]): UnknownLens {
  checkPath("Lens.path", keys);
  const get = readerOf(keys);
  return {
    get,
    set: (whole, part) =>
      Object.is(get(whole), part) ? whole : writePath("Lens.set", whole, keys, part),
  };
}

/**
 * Makes a lens from a path of keys and array indices. It takes two calls. You give the type of the
 * whole object in the first call, and the compiler infers and checks the keys in the second.
 *
 * The path may lead through optional keys, `null` and indices that are out of range. If part of the
 * path is missing, reading gives `undefined` and writing throws a TypeError. If only the last key
 * or index is missing, writing adds it. To create what is missing, use {@link withDefault}.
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
