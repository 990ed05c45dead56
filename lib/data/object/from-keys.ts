import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import { setOwn } from "../../internal/set-own.js";
import type { ItemCallback, ItemOf } from "../../internal/types.js";
import type { HasItem } from "../array/tuples.js";
import type { PartialRecord, Visitor } from "../array/types.js";
import type { Fresh, Loose, Named, Single, SureItems } from "./types.js";

type Built<All, Sure, Value> = Fresh<
  Record<Sure & PropertyKey, Value> & Loose<Record<Exclude<All, Sure> & PropertyKey, Value>>
>;

/**
 * One object for each choice of keys that the fixed places of `List` leave open. The choices
 * multiply, so after four such places the keys of any others are only optional.
 */
type Chosen<
  List,
  Value,
  Sure = never,
  Maybe = never,
  Made extends 0[] = [],
> = List extends readonly [infer Head, ...infer Rest]
  ? [Head] extends [Single<Head>]
    ? Chosen<Rest, Value, Sure | Head, Maybe, Made>
    : [Head, Made["length"]] extends [Named<Head>, 0 | 1 | 2 | 3]
      ? Head extends unknown
        ? Chosen<Rest, Value, Sure | Head, Maybe, [...Made, 0]>
        : never
      : Chosen<Rest, Value, Sure, Maybe | Head, Made>
  : Built<Maybe | ItemOf<List>, Sure | SureItems<List>, Value>;

type FromKeys<List, Value> = List extends HasItem
  ? Chosen<List, Value>
  : PartialRecord<ItemOf<List> & PropertyKey, Value>;

// The empty tuple makes the compiler read an array literal as a tuple.
type Keys = Iterable<PropertyKey> | [];

const operation: CheckedOperation = {
  name: "fromKeys",
  check: checkCallback,
  run(data: Iterable<PropertyKey>, callback: ItemCallback<PropertyKey, unknown>): object {
    const keys = toArray("fromKeys", data);
    const built = {};
    for (let i = 0; i < keys.length; i++) setOwn(built, keys[i]!, callback(keys[i]!, i, keys));
    return built;
  },
};

/**
 * Makes an object with the given keys and a computed value for each. Literal keys are kept in the
 * type. They are optional, unless the input is a tuple that proves they are present.
 *
 * @param data - An array or any other iterable of keys.
 * @param callback - Gets the key, its index and all the keys.
 * @returns A new object.
 * @throws TypeError if `data` is not iterable or `callback` is not a function.
 * @example
 * ```ts
 * fromKeys(["open", "closed"], () => 0); // => { open: 0, closed: 0 }
 * pipe(
 *   new Set(["tea", "milk"]),
 *   fromKeys((name) => name.length),
 * ); // => { tea: 3, milk: 4 }
 * ```
 */
export function fromKeys<T extends Keys, Value>(
  data: T,
  callback: Visitor<T, Value>,
): FromKeys<T, Value>;
export function fromKeys<T extends Keys, Value>(
  callback: Visitor<T, Value>,
): (data: T) => FromKeys<T, Value>;
export function fromKeys(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("fromKeys", b);
  return operation.run(a, b);
}
