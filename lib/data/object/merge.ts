import { fail } from "../../internal/check.js";
import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, type Operation, toStep } from "../../internal/operation.js";
import type { ItemOf, Simplify } from "../../internal/types.js";
import { assign } from "./access.js";
import type { Merged } from "./merged.js";
import type { ValueAt } from "./path-types.js";
import type { KeyOf, Named, SureKeys } from "./types.js";

type Folded<List, Result> = List extends readonly [infer Head, ...infer Rest]
  ? Folded<Rest, Merged<Result, Head>>
  : List extends readonly []
    ? Result
    : [keyof Result] extends [never]
      ? Unordered<ItemOf<List>>
      : Merged<Result, Partial<Blend<ItemOf<List>>>>;

/** A list of unknown length may be empty, which matters unless its items are dictionaries. */
type Unordered<T> = [Named<KeyOf<T>>] extends [never] ? Blend<T> : Blend<T> | Record<never, never>;

type ValuesUnder<T, Key> = T extends unknown ? Required<T>[Key & keyof T] : never;
type Shared<T> = Exclude<Named<KeyOf<T>>, Unsure<T, KeyOf<T>>>;
type Unsure<T, Key> = T extends unknown ? Exclude<Key, SureKeys<T, Key>> : never;

/** One or more `T` merged in an unknown order. */
type Blend<T> = Simplify<
  { [K in Shared<T>]: ValueAt<T, K> } & {
    [K in Exclude<Named<KeyOf<T>>, Shared<T>>]?: ValuesUnder<T, K>;
  } & { [K in Exclude<KeyOf<T>, Named<KeyOf<T>>>]: ValuesUnder<T, K> }
>;

type MergedAll<List> = Folded<List, Record<never, never>>;

// The empty tuple makes the compiler read an array literal as a tuple.
type Objects = Iterable<object> | [];

/** A falsy value adds nothing, as in `{ ...(condition && extra) }`. */
export function checkMergeable(name: string, value: unknown, argument = "source"): void {
  if (value && typeof value !== "object" && typeof value !== "function") {
    fail(name, argument, "an object", value);
  }
}

/** The same as `{ ...data, ...source }`. */
export function spread(data: object, source: object): object {
  return assign(assign({}, data), source);
}

const two: CheckedOperation = {
  name: "merge",
  check: (name, source) => checkMergeable(name, source),
  run(data: object, source: object): object {
    checkMergeable("merge", data, "data");
    return spread(data, source);
  },
};

const many: Operation = {
  name: "mergeAll",
  run(data: Iterable<object>): object {
    const merged = {};
    for (const source of toArray("mergeAll", data)) {
      checkMergeable("mergeAll", source, "each item");
      assign(merged, source);
    }
    return merged;
  },
};

/**
 * Merges two objects into a new one, like `{ ...data, ...source }`. The values of `source` win.
 * Nested objects are replaced completely. To merge them too, use {@link mergeDeep}.
 *
 * @returns The merged object. The inputs are not changed.
 * @throws TypeError if an argument is neither an object nor falsy.
 * @example
 * ```ts
 * merge({ host: "localhost", port: 80 }, { port: 8080 }); // => { host: "localhost", port: 8080 }
 * pipe({ id: 7 }, merge({ paid: true })); // => { id: 7, paid: true }
 * ```
 */
export function merge<T, Source>(data: T, source: Source): Merged<T, Source>;
export function merge<Source>(source: Source): <T>(data: T) => Merged<T, Source>;
export function merge(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(two, a);
  two.check("merge", b);
  return two.run(a, b);
}

/**
 * Merges a list of objects into one. If several have the same key, the last one wins. The time is
 * linear in the number of keys. In a pipe, `mergeAll` and `mergeAll()` are the same step.
 *
 * @param data - An array or any other iterable of objects.
 * @returns The merged object. The inputs are not changed.
 * @throws TypeError if `data` is not iterable, or an item is neither an object nor falsy.
 * @example
 * ```ts
 * mergeAll([{ port: 80, debug: false }, { port: 8080 }, { debug: true }]);
 * // => { port: 8080, debug: true }
 * ```
 */
export function mergeAll<T extends Objects | undefined = undefined>(
  data?: T,
): T extends undefined ? <List extends Objects>(data: List) => MergedAll<List> : MergedAll<T>;
export function mergeAll(data?: unknown): unknown {
  if (arguments.length < 1) return toStep(many);
  return many.run(data);
}
